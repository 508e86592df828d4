name: 8-methylquinoline
formula: C10H9N
cas: 611-32-5
molar_mass: 143.1852 g/mol
Tc: 787 K
Pc: 43 bar
Zc: 0.2733
omega: 0.36058
T_triple: 193.15 K
cp_ideal:
  formula: R*(-5.67565 + 0.101688*T - 7.58125e-05*T^2 + 2.30081e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
