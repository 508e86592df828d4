name: dibutyl-phthalate
formula: C16H22O4
cas: 84-74-2
molar_mass: 278.3435 g/mol
Tc: 797 K
Pc: 16.6 bar
Zc: 0.2362
omega: 0.77794
T_triple: 238.15 K
cp_ideal:
  formula: R*(2.35205 + 0.153448*T - 7.47565e-05*T^2 + 7.88987e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
