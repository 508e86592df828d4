name: 2,2,5-trimethylhexane
formula: C9H20
cas: 3522-94-9
molar_mass: 128.2551 g/mol
Tc: 569.8833 K
Pc: 24.5051 bar
Zc: 0.2712
omega: 0.35912
T_triple: 167.25 K
cp_ideal:
  formula: R*(14.081 - 3.48899*einstein(400/T) + 30.9281*einstein(986/T) + 31.3228*einstein(2430/T)
    + 19.462*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
