name: 2,4-dimethylaniline
formula: C8H11N
cas: 95-68-1
molar_mass: 121.1796 g/mol
Tc: 703 K
Pc: 30.7791 bar
Zc: 0.2307
omega: 0.46204
T_triple: 260.15 K
cp_ideal:
  formula: R*(11.8867 - 4.77956*einstein(400/T) + 23.6379*einstein(986/T) + 19.8605*einstein(2430/T)
    + 6.56425*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
