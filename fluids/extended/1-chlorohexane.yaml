name: 1-chlorohexane
formula: C6H13Cl
cas: 544-10-5
molar_mass: 120.6204 g/mol
Tc: 599 K
Pc: 32.8936 bar
Zc: 0.2685
omega: 0.37466
T_triple: 179.15 K
cp_ideal:
  formula: R*(12.2509 + 2.41363*einstein(600/T) + 25.2054*einstein(1480/T) + 14.3769*einstein(3650/T)
    + 2.9044*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
