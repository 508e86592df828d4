name: 1,3-dioxolane
formula: C3H6O2
cas: 646-06-0
molar_mass: 74.07854 g/mol
Tc: 556 K
Pc: 62.8685 bar
Zc: 0.2719
omega: 0.27185
T_triple: 175.94 K
cp_ideal:
  formula: R*(-3.80301 + 0.0530401*T - 3.54082e-05*T^2 + 8.99637e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
