name: limonene
aliases: [d-limonene]
formula: C10H16
cas: 5989-27-5
molar_mass: 136.234 g/mol
Tc: 653 K
Pc: 28.3344 bar
Zc: 0.2618
omega: 0.37834
T_triple: 199.15 K
cp_ideal:
  formula: R*(-6.30347 + 0.113097*T - 6.57457e-05*T^2 + 1.39396e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates. Only one other source confirms
  the curve.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
