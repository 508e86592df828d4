name: octylcyclohexane
formula: C14H28
cas: 1795-15-9
molar_mass: 196.3721 g/mol
Tc: 711 K
Pc: 15.8421 bar
Zc: 0.2292
omega: 0.59219
T_triple: 252.75 K
cp_ideal:
  formula: R*(16.6605 + 9.75359*einstein(600/T) + 22.6059*einstein(1030/T) + 34.0337*einstein(1750/T)
    + 26.8828*einstein(3000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
