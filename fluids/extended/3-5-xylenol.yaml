name: 3,5-xylenol
aliases: ['3,5-dimethylphenol']
formula: C8H10O
cas: 108-68-9
molar_mass: 122.1644 g/mol
Tc: 715.5643 K
Pc: 36.7842 bar
Zc: 0.2427
omega: 0.49455
T_triple: 336.55 K
cp_ideal:
  formula: R*(9.62647 + 19.0635*einstein(1000/T) + 17.2017*einstein(2120/T) + 8.44246*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; TRC for cp_ideal; through
  chemicals 1.5.2 and thermo 0.6.1
