name: thiazole
formula: C3H3NS
cas: 288-47-1
molar_mass: 85.12762 g/mol
Tc: 635 K
Pc: 69.6262 bar
Zc: 0.2759
omega: 0.24789
T_triple: 239.54 K
cp_ideal:
  formula: R*(4.22439 + 7.59011*einstein(1000/T) + 6.18737*einstein(1650/T) + 1.31768*einstein(2730/T)
    + 2.64256*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
