name: 2-chlorobutane
formula: C4H9Cl
cas: 78-86-4
molar_mass: 92.56726 g/mol
Tc: 518.6 K
Pc: 34.5116 bar
Zc: 0.2491
omega: 0.2547
T_triple: 141.85 K
cp_ideal:
  formula: R*(7.84678 + 3.69199*einstein(600/T) + 15.5866*einstein(1480/T) + 10.4976*einstein(3650/T)
    + 1.74316*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; TRC for cp_ideal; through
  chemicals 1.5.2 and thermo 0.6.1
