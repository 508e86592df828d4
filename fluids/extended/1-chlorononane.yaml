name: 1-chlorononane
formula: C9H19Cl
cas: 2473-01-0
molar_mass: 162.7002 g/mol
Tc: 658.8 K
Pc: 23.6562 bar
Zc: 0.2555
omega: 0.5478
T_triple: 233.75 K
cp_ideal:
  formula: R*(17.8275 + 2.99568*einstein(600/T) + 37.5344*einstein(1480/T) + 20.8887*einstein(3650/T)
    + 4.00924*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
