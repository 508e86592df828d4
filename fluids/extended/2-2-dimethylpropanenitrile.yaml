name: 2,2-dimethylpropanenitrile
aliases: [pivalonitrile]
formula: C5H9N
cas: 630-18-2
molar_mass: 83.13166 g/mol
Tc: 559 K
Pc: 31.1513 bar
Zc: 0.2352
omega: 0.33838
T_triple: 292.12 K
cp_ideal:
  formula: R*(9.05714 + 12.8567*einstein(1000/T) + 12.0173*einstein(2120/T) + 7.71472*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
