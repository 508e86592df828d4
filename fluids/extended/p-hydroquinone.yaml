name: p-hydroquinone
aliases: [hydroquinone]
formula: C6H6O2
cas: 123-31-9
molar_mass: 110.1106 g/mol
Tc: 828 K
Pc: 62.4936 bar
Zc: 0.2545
omega: 0.57997
T_triple: 446.15 K
cp_ideal:
  formula: R*(4.89759 + 9.99056*einstein(600/T) + 15.9112*einstein(1480/T) + 6.82706*einstein(3650/T)
    + 3.35866*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; TRC for cp_ideal; through
  chemicals 1.5.2 and thermo 0.6.1
