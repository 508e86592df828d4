name: 1,4-diisopropylbenzene
formula: C12H18
cas: 100-18-5
molar_mass: 162.2713 g/mol
Tc: 675 K
Pc: 23.8756 bar
Zc: 0.2563
omega: 0.48267
T_triple: 256.15 K
cp_ideal:
  formula: R*(-3.72724 + 0.122351*T - 7.21105e-05*T^2 + 1.57797e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
