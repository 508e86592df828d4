name: 1,4-di-tert-butylbenzene
formula: C14H22
cas: 1012-72-2
molar_mass: 190.3245 g/mol
Tc: 708 K
Pc: 22.2906 bar
Zc: 0.2639
omega: 0.49144
T_triple: 350.78 K
cp_ideal:
  formula: R*(-9.42815 + 0.174049*T - 0.000125752*T^2 + 3.60577e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
