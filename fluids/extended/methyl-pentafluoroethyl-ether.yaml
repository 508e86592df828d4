name: methyl-pentafluoroethyl-ether
aliases: ['1,1,1,2,2-pentafluoro-2-methoxyethane']
formula: C3H3F5O
cas: 22410-44-2
molar_mass: 150.0473 g/mol
Tc: 406.83 K
Pc: 28.87 bar
Zc: 0.2569
omega: 0.3558
T_min: 162.732 K
cp_ideal:
  formula: R*(0.862353 + 0.0644924*T - 5.46036e-05*T^2 + 1.70185e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
