name: 1,6-hexanediamine
formula: C6H16N2
cas: 124-09-4
molar_mass: 116.2046 g/mol
Tc: 685 K
Pc: 35.9 bar
Zc: 0.2664
omega: 0.46473
T_triple: 311.95 K
cp_ideal:
  formula: R*(1.25276 + 0.083902*T - 4.68341e-05*T^2 + 9.88639e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
