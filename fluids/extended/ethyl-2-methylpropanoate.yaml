name: ethyl-2-methylpropanoate
aliases: [ethyl isobutyrate]
formula: C6H12O2
cas: 97-62-1
molar_mass: 116.1583 g/mol
Tc: 553.15 K
Pc: 30.4 bar
Zc: 0.2611
omega: 0.42539
T_triple: 175.35 K
cp_ideal:
  formula: R*(2.5789 + 0.0628953*T - 2.48944e-05*T^2)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
