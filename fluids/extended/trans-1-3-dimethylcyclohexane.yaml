name: trans-1,3-dimethylcyclohexane
formula: C8H16
cas: 2207-03-6
molar_mass: 112.2126 g/mol
Tc: 588.9 K
Pc: 31.0116 bar
Zc: 0.2679
omega: 0.27846
T_triple: 183.1 K
cp_ideal:
  formula: R*(9.03994 + 19.3985*einstein(1000/T) + 30.8946*einstein(2120/T) + 9.06707*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; TRC for cp_ideal; through
  chemicals 1.5.2 and thermo 0.6.1
