name: benzyl-chloride
formula: C7H7Cl
cas: 100-44-7
molar_mass: 126.5835 g/mol
Tc: 687 K
Pc: 42.3822 bar
Zc: 0.265
omega: 0.32386
T_triple: 233.75 K
cp_ideal:
  formula: R*(-2.94535 + 0.0717665*T - 4.91433e-05*T^2 + 1.2821e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
