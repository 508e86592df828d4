name: 3-methylundecane
formula: C12H26
cas: 1002-43-3
molar_mass: 170.3348 g/mol
Tc: 652.5 K
Pc: 18.4546 bar
Zc: 0.2489
omega: 0.583
T_triple: 215.15 K
cp_ideal:
  formula: R*(86.0488 - 89.8918*einstein(200/T) + 43.4424*einstein(621/T) + 48.3524*einstein(1930/T)
    + 23.8551*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
