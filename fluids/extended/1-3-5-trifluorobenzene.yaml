name: 1,3,5-trifluorobenzene
formula: C6H3F3
cas: 372-38-3
molar_mass: 132.0832 g/mol
Tc: 530.9 K
Pc: 39.2937 bar
Zc: 0.2638
omega: 0.31479
T_triple: 267.65 K
cp_ideal:
  formula: R*(5.78991 + 7.22356*einstein(600/T) + 14.0277*einstein(1340/T) + 6.36685*einstein(3000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
