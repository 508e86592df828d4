name: 1-chloro-2-fluoroethane
formula: C2H4ClF
cas: 762-50-5
molar_mass: 82.50456 g/mol
Tc: 510.2 K
Pc: 50.4194 bar
Zc: 0.2485
omega: 0.26655
T_min: 204.08 K
cp_ideal:
  formula: R*(23.3376 - 23.0824*einstein(200/T) + 9.33687*einstein(621/T) + 9.37074*einstein(1930/T)
    + 3.8069*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
