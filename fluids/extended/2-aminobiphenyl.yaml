name: 2-aminobiphenyl
formula: C12H11N
cas: 90-41-5
molar_mass: 169.2224 g/mol
Tc: 838 K
Pc: 39.0747 bar
Zc: 0.2974
omega: 0.45193
T_triple: 322.28 K
cp_ideal:
  formula: R*(-6.61979 + 0.118877*T - 8.03131e-05*T^2 + 2.02899e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
