name: isopropylcyclohexane
formula: C9H18
cas: 696-29-7
molar_mass: 126.2392 g/mol
Tc: 627 K
Pc: 28.5 bar
Zc: 0.2627
omega: 0.33105
T_triple: 183.25 K
cp_ideal:
  formula: R*(-8.72937 + 0.11869*T - 6.61498e-05*T^2 + 1.26286e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
