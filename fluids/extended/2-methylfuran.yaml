name: 2-methylfuran
formula: C5H6O
cas: 534-22-5
molar_mass: 82.10054 g/mol
Tc: 528.0225 K
Pc: 47.3238 bar
Zc: 0.2721
omega: 0.24419
T_triple: 181.95 K
cp_ideal:
  formula: R*(37.662 - 41.2116*einstein(200/T) + 16.7204*einstein(621/T) + 15.8548*einstein(1930/T)
    + 6.58992*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
