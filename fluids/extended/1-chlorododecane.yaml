name: 1-chlorododecane
aliases: [lauryl chloride]
formula: C12H25Cl
cas: 112-52-7
molar_mass: 204.7799 g/mol
Tc: 705.8 K
Pc: 18.3151 bar
Zc: 0.2457
omega: 0.69426
T_triple: 263.85 K
cp_ideal:
  formula: R*(23.4513 + 3.50561*einstein(600/T) + 49.9104*einstein(1480/T) + 27.329*einstein(3650/T)
    + 5.5649*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
