name: diethylmethylamine
aliases: ['n,n-diethylmethylamine']
formula: C5H13N
cas: 616-39-7
molar_mass: 87.16342 g/mol
Tc: 509 K
Pc: 32.4396 bar
Zc: 0.266
omega: 0.27504
T_triple: 77.15 K
cp_ideal:
  formula: R*(-1.48512 + 0.0724954*T - 4.33943e-05*T^2 + 1.03073e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
