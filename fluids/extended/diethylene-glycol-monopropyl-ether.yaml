name: diethylene-glycol-monopropyl-ether
aliases: [2-(2-propoxyethoxy)ethanol]
formula: C7H16O3
cas: 6881-94-3
molar_mass: 148.2001 g/mol
Tc: 679.8 K
Pc: 30.02 bar
Zc: 0.2597
omega: 0.60961
T_triple: 219.85 K
cp_ideal:
  formula: R*(5.98768 + 0.0719325*T - 2.531e-05*T^2)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
