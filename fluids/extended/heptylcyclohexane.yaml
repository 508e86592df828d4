name: heptylcyclohexane
formula: C13H26
cas: 5617-41-4
molar_mass: 182.3455 g/mol
Tc: 705 K
Pc: 19.38 bar
Zc: 0.2468
omega: 0.51682
T_triple: 232.85 K
cp_ideal:
  formula: R*(15.6512 + 7.75776*einstein(600/T) + 22.7623*einstein(1030/T) + 30.3922*einstein(1750/T)
    + 26.0377*einstein(3000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
