name: cycloheptanone
formula: C7H12O
cas: 502-42-1
molar_mass: 112.1696 g/mol
Tc: 675 K
Pc: 34.4322 bar
Zc: 0.2418
omega: 0.33176
T_min: 270 K
cp_ideal:
  formula: R*(7.49349 + 3.55836*einstein(600/T) + 19.3895*einstein(1180/T) + 19.9684*einstein(2320/T)
    + 5.25881*einstein(4570/T) + 10.9208*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
