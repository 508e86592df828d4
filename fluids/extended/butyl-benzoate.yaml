name: butyl-benzoate
formula: C11H14O2
cas: 136-60-7
molar_mass: 178.2277 g/mol
Tc: 725 K
Pc: 24.1603 bar
Zc: 0.2424
omega: 0.51708
T_triple: 250.75 K
cp_ideal:
  formula: R*(-1.87709 + 0.110064*T - 6.14832e-05*T^2 + 1.0596e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
