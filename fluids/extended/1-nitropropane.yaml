name: 1-nitropropane
formula: C3H7NO2
cas: 108-03-2
molar_mass: 89.09318 g/mol
Tc: 606.2 K
Pc: 38.1427 bar
Zc: 0.2285
omega: 0.34281
T_triple: 168.85 K
cp_ideal:
  formula: R*(7.27996 + 10.7856*einstein(1000/T) + 11.622*einstein(2120/T) + 5.60572*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
