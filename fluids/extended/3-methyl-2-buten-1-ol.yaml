name: 3-methyl-2-buten-1-ol
formula: C5H10O
cas: 556-82-1
molar_mass: 86.1323 g/mol
Tc: 599 K
Pc: 41.4539 bar
Zc: 0.2576
omega: 0.58756
T_min: 239.6 K
cp_ideal:
  formula: R*(-1.23147 + 0.0640739*T - 4.38633e-05*T^2 + 1.29052e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
