name: 2-nitropropane
formula: C3H7NO2
cas: 79-46-9
molar_mass: 89.09318 g/mol
Tc: 594.8 K
Pc: 38.3831 bar
Zc: 0.2327
omega: 0.31436
T_triple: 181.85 K
cp_ideal:
  formula: R*(7.33543 + 10.8625*einstein(1000/T) + 11.8772*einstein(2120/T) + 5.10075*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
