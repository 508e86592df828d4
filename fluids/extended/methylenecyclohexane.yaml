name: methylenecyclohexane
formula: C7H12
cas: 1192-37-6
molar_mass: 96.17018 g/mol
Tc: 578 K
Pc: 39.2752 bar
Zc: 0.2775
omega: 0.26549
T_triple: 168.45 K
cp_ideal:
  formula: R*(-6.34196 + 0.0841786*T - 4.82292e-05*T^2 + 9.71801e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
