name: cis-1,3-pentadiene
formula: C5H8
cas: 1574-41-0
molar_mass: 68.11702 g/mol
Tc: 490.3 K
Pc: 40.3421 bar
Zc: 0.2687
omega: 0.23866
T_triple: 132.34 K
cp_ideal:
  formula: R*(7.33902 + 7.15735*einstein(981/T) + 9.27555*einstein(1630/T) + 6.73143*einstein(2710/T)
    + 5.717*einstein(4500/T))
  T_min: 196.12 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
