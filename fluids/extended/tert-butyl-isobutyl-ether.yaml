name: tert-butyl-isobutyl-ether
aliases: ['1-(1,1-dimethylethoxy)-2-methylpropane']
formula: C8H18O
cas: 33021-02-2
molar_mass: 130.2279 g/mol
Tc: 549.6 K
Pc: 23.9197 bar
Zc: 0.2649
omega: 0.3885
T_min: 219.84 K
cp_ideal:
  formula: R*(-0.606052 + 0.100115*T - 5.71775e-05*T^2 + 1.20994e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
