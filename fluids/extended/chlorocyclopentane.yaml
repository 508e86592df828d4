name: chlorocyclopentane
formula: C5H9Cl
cas: 930-28-9
molar_mass: 104.578 g/mol
Tc: 603 K
Pc: 47.2449 bar
Zc: 0.2805
omega: 0.26957
T_triple: 180 K
cp_ideal:
  formula: R*(7.87746 - 1.33519*einstein(600/T) + 19.1949*einstein(1290/T) + 13.2953*einstein(2780/T)
    + 2.855*einstein(6000/T))
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
