name: 2-ethoxyethyl-acetate
formula: C6H12O3
cas: 111-15-9
molar_mass: 132.1577 g/mol
Tc: 607.3 K
Pc: 31.66 bar
Zc: 0.2598
omega: 0.55346
T_triple: 211.45 K
cp_ideal:
  formula: R*(5.81433 + 0.054825*T - 1.16664e-05*T^2 - 6.21808e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
