name: 3-methyleneheptane
aliases: [2-ethyl-1-hexene]
formula: C8H16
cas: 1632-16-2
molar_mass: 112.2126 g/mol
Tc: 569 K
Pc: 26.7 bar
Zc: 0.2603
omega: 0.3587
T_min: 227.6 K
cp_ideal:
  formula: R*(-0.849844 + 0.0894514*T - 5.25109e-05*T^2 + 1.24121e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
