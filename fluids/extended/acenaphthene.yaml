name: acenaphthene
formula: C12H10
cas: 83-32-9
molar_mass: 154.2078 g/mol
Tc: 820 K
Pc: 37.2322 bar
Zc: 0.2588
omega: 0.36302
T_triple: 366.15 K
cp_ideal:
  formula: R*(12.2975 + 46.2683*einstein(1490/T) - 18.4613*einstein(2110/T) + 21.6265*einstein(3000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; TRC for cp_ideal; through
  chemicals 1.5.2 and thermo 0.6.1
