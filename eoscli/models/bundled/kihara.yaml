name: kihara
description: Perturbation theory of Kihara fluids, which predicts its own critical point
source: Lago, López-Martín, Garzón and Vega (1994); epsilon_k and sigma_angstrom refitted at true equilibrium
theory: kihara
fluids:
  ethane: {core: rod, elongation: 0.6, epsilon_k: 280.242492, sigma_angstrom: 3.4332099}
  carbon-dioxide: {core: rod, elongation: 0.8, epsilon_k: 294.561142, sigma_angstrom: 2.8443273}
  benzene: {core: hexagon, elongation: 0.68, epsilon_k: 718.189075, sigma_angstrom: 2.8103092}
