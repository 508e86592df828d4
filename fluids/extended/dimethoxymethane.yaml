name: dimethoxymethane
formula: C3H8O2
cas: 109-87-5
molar_mass: 76.09442 g/mol
Tc: 488.2425 K
Pc: 39.5897 bar
Zc: 0.2505
omega: 0.22822
T_triple: 168.04 K
cp_ideal:
  formula: R*(6.15325 + 0.019537*T + 9.9345e-06*T^2 - 1.02352e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
