name: isopropyl-acetate
aliases: [IPAc]
formula: C5H10O2
cas: 108-21-4
molar_mass: 102.1317 g/mol
Tc: 531.0983 K
Pc: 33.4636 bar
Zc: 0.2595
omega: 0.38365
T_triple: 199.75 K
cp_ideal:
  formula: R*(2.533 + 0.052583*T - 2.06743e-05*T^2)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
