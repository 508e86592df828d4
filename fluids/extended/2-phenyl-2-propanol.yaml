name: 2-phenyl-2-propanol
formula: C9H12O
cas: 617-94-7
molar_mass: 136.191 g/mol
Tc: 660 K
Pc: 34.9 bar
Zc: 0.2647
omega: 0.69084
T_triple: 310.15 K
cp_ideal:
  formula: R*(-7.0215 + 0.113025*T - 8.40944e-05*T^2 + 2.44273e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
