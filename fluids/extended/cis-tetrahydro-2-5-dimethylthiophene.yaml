name: cis-tetrahydro-2,5-dimethylthiophene
formula: C6H12S
cas: 5161-13-7
molar_mass: 116.2245 g/mol
Tc: 635 K
Pc: 38.9769 bar
Zc: 0.2747
omega: 0.28088
T_triple: 184.15 K
cp_ideal:
  formula: R*(-4.24441 + 0.0834029*T - 4.73031e-05*T^2 + 9.65787e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
