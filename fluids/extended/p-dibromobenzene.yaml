name: p-dibromobenzene
aliases: ['1,4-dibromobenzene']
formula: C6H4Br2
cas: 106-37-6
molar_mass: 235.904 g/mol
Tc: 754 K
Pc: 42.4763 bar
Zc: 0.2651
omega: 0.30923
T_triple: 360.45 K
cp_ideal:
  formula: R*(8.27742 + 13.0244*einstein(1000/T) + 9.3933*einstein(2120/T) + 3.06235*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; TRC for cp_ideal; through
  chemicals 1.5.2 and thermo 0.6.1
