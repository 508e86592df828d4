name: 2,3,3,4-tetramethylpentane
formula: C9H20
cas: 16747-38-9
molar_mass: 128.2551 g/mol
Tc: 607.51 K
Pc: 27.1611 bar
Zc: 0.2702
omega: 0.31281
T_triple: 171.05 K
cp_ideal:
  formula: R*(-1.46009 + 19.3385*einstein(400/T) + 24.0325*einstein(986/T) + 31.3525*einstein(2430/T)
    + 22.0032*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
