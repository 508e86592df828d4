name: benzylamine
formula: C7H9N
cas: 100-46-9
molar_mass: 107.1531 g/mol
Tc: 684 K
Pc: 43.2 bar
Zc: 0.2608
omega: 0.40282
T_min: 273.6 K
cp_ideal:
  formula: R*(-3.71509 + 0.0783935*T - 5.19095e-05*T^2 + 1.30616e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
