name: 1-nitrobutane
formula: C4H9NO2
cas: 627-05-4
molar_mass: 103.1198 g/mol
Tc: 625.1 K
Pc: 33.0662 bar
Zc: 0.2297
omega: 0.37497
T_triple: 191.82 K
cp_ideal:
  formula: R*(8.63651 + 13.3965*einstein(1000/T) + 14.9675*einstein(2120/T) + 6.57425*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
