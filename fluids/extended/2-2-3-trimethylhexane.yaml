name: 2,2,3-trimethylhexane
formula: C9H20
cas: 16747-25-4
molar_mass: 128.2551 g/mol
Tc: 592.1 K
Pc: 27.0945 bar
Zc: 0.2777
omega: 0.33404
T_min: 236.84 K
cp_ideal:
  formula: R*(10.4833 + 1.19413*einstein(400/T) + 29.972*einstein(986/T) + 30.9755*einstein(2430/T)
    + 19.8141*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
