name: 1,1,1-trichloro-2,2,2-trifluoroethane
aliases: ['1,1,1-trichlorotrifluoroethane']
formula: C2Cl3F3
cas: 354-58-5
molar_mass: 187.3756 g/mol
Tc: 485 K
Pc: 34.9399 bar
Zc: 0.276
omega: 0.25761
T_triple: 287.517 K
cp_ideal:
  formula: R*(7.16727 + 8.61317*einstein(600/T) + 6.28233*einstein(1480/T) - 0.0859622*einstein(3650/T)
    - 2.35639*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
