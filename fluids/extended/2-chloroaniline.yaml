name: 2-chloroaniline
formula: C6H6ClN
cas: 95-51-2
molar_mass: 127.5715 g/mol
Tc: 722 K
Pc: 45.9 bar
Zc: 0.2582
omega: 0.41902
T_triple: 270.85 K
cp_ideal:
  formula: R*(-0.33556 + 0.0606293*T - 3.97572e-05*T^2 + 9.71801e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
