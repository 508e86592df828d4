name: 2,3,5-trimethylhexane
formula: C9H20
cas: 1069-53-0
molar_mass: 128.2551 g/mol
Tc: 580.3 K
Pc: 24.3164 bar
Zc: 0.2652
omega: 0.35481
T_triple: 145.25 K
cp_ideal:
  formula: R*(3.55912 + 10.7307*einstein(400/T) + 27.8439*einstein(986/T) + 29.2759*einstein(2430/T)
    + 18.4157*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
