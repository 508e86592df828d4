name: diketene
formula: C4H4O2
cas: 674-82-8
molar_mass: 84.07336 g/mol
Tc: 614 K
Pc: 59.6643 bar
Zc: 0.2689
omega: 0.40626
T_triple: 266.65 K
cp_ideal:
  formula: R*(32.6599 - 35.5437*einstein(200/T) + 15.5367*einstein(621/T) + 11.9955*einstein(1930/T)
    + 5.24244*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
