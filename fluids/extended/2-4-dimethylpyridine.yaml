name: 2,4-dimethylpyridine
formula: C7H9N
cas: 108-47-4
molar_mass: 107.1531 g/mol
Tc: 647.0564 K
Pc: 38.5556 bar
Zc: 0.258
omega: 0.33584
T_triple: 209.35 K
cp_ideal:
  formula: R*(7.09883 + 3.09749*einstein(600/T) + 15.5325*einstein(1180/T) + 16.0105*einstein(2320/T)
    + 4.89514*einstein(4570/T) + 6.07804*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
