name: 4-ethyltoluene
formula: C9H12
cas: 622-96-8
molar_mass: 120.1916 g/mol
Tc: 640.207 K
Pc: 32.3371 bar
Zc: 0.2614
omega: 0.36387
T_triple: 210.45 K
cp_ideal:
  formula: R*(9.14001 + 2.90767*einstein(600/T) + 19.7102*einstein(1180/T) + 19.6853*einstein(2320/T)
    + 6.02548*einstein(4570/T) + 8.47087*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
