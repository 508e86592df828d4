name: isopropyl-chloroacetate
formula: C5H9ClO2
cas: 105-48-6
molar_mass: 136.5768 g/mol
Tc: 612 K
Pc: 33.4522 bar
Zc: 0.2557
omega: 0.45119
T_min: 244.8 K
cp_ideal:
  formula: R*(4.20085 + 0.0525562*T - 2.13712e-05*T^2)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
