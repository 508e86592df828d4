name: 2,3-dimethylpyridine
aliases: ['2,3-lutidine']
formula: C7H9N
cas: 583-61-9
molar_mass: 107.1531 g/mol
Tc: 655.4815 K
Pc: 40.3201 bar
Zc: 0.2622
omega: 0.33819
T_triple: 258.57 K
cp_ideal:
  formula: R*(8.78716 + 14.5155*einstein(1000/T) + 17.2047*einstein(2120/T) + 7.32146*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
