name: 1,2-dichloropentane
formula: C5H10Cl2
cas: 1674-33-5
molar_mass: 141.0389 g/mol
Tc: 631 K
Pc: 33.7071 bar
Zc: 0.2585
omega: 0.30364
T_min: 252.4 K
cp_ideal:
  formula: R*(2.69927 + 0.0599341*T - 3.51436e-05*T^2 + 7.91392e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
