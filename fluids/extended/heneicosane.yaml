name: heneicosane
formula: C21H44
cas: 629-94-7
molar_mass: 296.5741 g/mol
Tc: 777.7848 K
Pc: 10.299 bar
Zc: 0.2211
omega: 0.93564
T_triple: 313.55 K
cp_ideal:
  formula: R*(-1.94853 + 0.240405*T - 0.000134537*T^2 + 2.8709e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
