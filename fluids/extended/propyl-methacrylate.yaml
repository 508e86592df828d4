name: propyl-methacrylate
formula: C7H12O2
cas: 2210-28-8
molar_mass: 128.169 g/mol
Tc: 599 K
Pc: 29.1 bar
Zc: 0.2558
omega: 0.39642
T_min: 239.6 K
cp_ideal:
  formula: R*(2.31548 + 0.0714346*T - 3.45903e-05*T^2 + 4.11331e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
