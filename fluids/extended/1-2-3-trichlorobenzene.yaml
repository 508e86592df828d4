name: 1,2,3-trichlorobenzene
formula: C6H3Cl3
cas: 87-61-6
molar_mass: 181.447 g/mol
Tc: 745 K
Pc: 37.8775 bar
Zc: 0.2531
omega: 0.31361
T_triple: 326.15 K
cp_ideal:
  formula: R*(6.89616 + 8.58941*einstein(600/T) + 13.6276*einstein(1480/T) + 4.88045*einstein(3650/T)
    - 1.26491*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; TRC for cp_ideal; through
  chemicals 1.5.2 and thermo 0.6.1
