name: 1-ethyl-2,4,5-trimethylbenzene
formula: C11H16
cas: 17851-27-3
molar_mass: 148.2447 g/mol
Tc: 687.3 K
Pc: 26.78 bar
Zc: 0.2536
omega: 0.46642
T_triple: 259.75 K
cp_ideal:
  formula: R*(0.226232 + 0.0951932*T - 4.86718e-05*T^2 + 8.4792e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
