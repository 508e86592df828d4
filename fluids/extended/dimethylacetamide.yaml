name: dimethylacetamide
aliases: [DMAc, 'n,n-dimethylacetamide']
formula: C4H9NO
cas: 127-19-5
molar_mass: 87.12036 g/mol
Tc: 652 K
Pc: 39.0939 bar
Zc: 0.2302
omega: 0.39731
T_triple: 254.15 K
cp_ideal:
  formula: R*(-0.490711 + 0.0577019*T - 3.46024e-05*T^2 + 7.78884e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
