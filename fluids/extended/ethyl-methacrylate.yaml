name: ethyl-methacrylate
formula: C6H10O2
cas: 97-63-2
molar_mass: 114.1424 g/mol
Tc: 577 K
Pc: 32.5 bar
Zc: 0.2568
omega: 0.3427
T_min: 230.8 K
cp_ideal:
  formula: R*(2.42481 + 0.0600087*T - 2.80475e-05*T^2 + 2.68207e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
