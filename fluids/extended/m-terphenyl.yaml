name: m-terphenyl
aliases: ['1,3-diphenylbenzene']
formula: C18H14
cas: 92-06-8
molar_mass: 230.3038 g/mol
Tc: 883 K
Pc: 24.8 bar
Zc: 0.2463
omega: 0.65222
T_triple: 360.05 K
cp_ideal:
  formula: R*(-12.1343 + 0.170498*T - 0.000118103*T^2 + 3.06213e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
