name: cycloheptanol
formula: C7H14O
cas: 502-41-0
molar_mass: 114.1855 g/mol
Tc: 668 K
Pc: 40.9436 bar
Zc: 0.2686
omega: 0.47752
T_triple: 280.3 K
cp_ideal:
  formula: R*(-8.28797 + 0.0980581*T - 5.07549e-05*T^2 + 7.40878e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
