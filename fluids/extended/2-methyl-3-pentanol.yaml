name: 2-methyl-3-pentanol
formula: C6H14O
cas: 565-67-3
molar_mass: 102.1748 g/mol
Tc: 576 K
Pc: 34.6007 bar
Zc: 0.2648
omega: 0.49573
T_min: 230.4 K
cp_ideal:
  formula: R*(-0.076854 + 0.074528*T - 4.08204e-05*T^2 + 8.29879e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
