name: benzyl-acetate
formula: C9H10O2
cas: 140-11-4
molar_mass: 150.1745 g/mol
Tc: 700 K
Pc: 32.9091 bar
Zc: 0.2574
omega: 0.48654
T_triple: 221.65 K
cp_ideal:
  formula: R*(-1.65844 + 0.0872119*T - 4.83976e-05*T^2 + 7.73351e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
