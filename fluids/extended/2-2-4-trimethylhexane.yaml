name: 2,2,4-trimethylhexane
formula: C9H20
cas: 16747-26-5
molar_mass: 128.2551 g/mol
Tc: 573.9 K
Pc: 23.5291 bar
Zc: 0.2637
omega: 0.3421
T_triple: 151.15 K
cp_ideal:
  formula: R*(14.5334 - 3.60664*einstein(400/T) + 30.392*einstein(986/T) + 31.6018*einstein(2430/T)
    + 19.2261*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
