name: 3-tert-butylphenol
formula: C10H14O
cas: 585-34-2
molar_mass: 150.2176 g/mol
Tc: 725.1 K
Pc: 33.39 bar
Zc: 0.261
omega: 0.58086
T_triple: 320.15 K
cp_ideal:
  formula: R*(-8.84002 + 0.138958*T - 0.000117814*T^2 + 4.06881e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
