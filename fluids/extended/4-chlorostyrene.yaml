name: 4-chlorostyrene
formula: C8H7Cl
cas: 1073-67-2
molar_mass: 138.5942 g/mol
Tc: 700 K
Pc: 36.1516 bar
Zc: 0.2552
omega: 0.29821
T_triple: 289.05 K
cp_ideal:
  formula: R*(-1.69464 + 0.0736307*T - 5.03773e-05*T^2 + 1.33502e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
