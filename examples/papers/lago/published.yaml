# At true equilibrium these give vapour pressures far below experiment; the bundled kihara has refitted values.
name: kihara-published
source: Table 1 of Lago, López-Martín, Garzón and Vega (1994)
theory: kihara
fluids:
  ethane: {core: rod, elongation: 0.6, epsilon_k: 317.37, sigma_angstrom: 3.466}
  carbon-dioxide: {core: rod, elongation: 0.8, epsilon_k: 338.01, sigma_angstrom: 2.902}
  benzene: {core: hexagon, elongation: 0.68, epsilon_k: 782.97, sigma_angstrom: 2.834}
