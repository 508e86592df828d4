name: 1-hexadecanol
formula: C16H34O
cas: 36653-82-4
molar_mass: 242.4406 g/mol
Tc: 770 K
Pc: 14.447 bar
Zc: 0.2341
omega: 0.77069
T_triple: 322.45 K
cp_ideal:
  formula: R*(240.084 - 265.268*einstein(200/T) + 81.0503*einstein(621/T) + 62.1801*einstein(1930/T)
    + 20.8257*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; TRC for cp_ideal; through
  chemicals 1.5.2 and thermo 0.6.1
