name: propyl-octanoate
formula: C11H22O2
cas: 624-13-5
molar_mass: 186.2912 g/mol
Tc: 663.4 K
Pc: 19.7798 bar
Zc: 0.2497
omega: 0.65679
T_triple: 227.15 K
cp_ideal:
  formula: R*(2.20074 + 0.119556*T - 5.77307e-05*T^2 + 7.52905e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
