name: cycloheptane
formula: C7H14
cas: 291-64-5
molar_mass: 98.18606 g/mol
Tc: 604.26 K
Pc: 38.4986 bar
Zc: 0.2724
omega: 0.24513
T_triple: 265.15 K
cp_ideal:
  formula: R*(7.78936 + 13.4414*einstein(1000/T) + 19.0768*einstein(1650/T) + 12.256*einstein(2730/T)
    + 7.82937*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
