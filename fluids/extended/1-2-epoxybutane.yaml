name: 1,2-epoxybutane
formula: C4H8O
cas: 106-88-7
molar_mass: 72.10572 g/mol
Tc: 524 K
Pc: 46.925 bar
Zc: 0.2665
omega: 0.27066
T_triple: 123.15 K
cp_ideal:
  formula: R*(7.27653 + 6.52437*einstein(1000/T) + 11.276*einstein(1650/T) + 4.70697*einstein(2730/T)
    + 5.19951*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
