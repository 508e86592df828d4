name: isobutyl-acrylate
formula: C7H12O2
cas: 106-63-8
molar_mass: 128.169 g/mol
Tc: 586.6 K
Pc: 28.7753 bar
Zc: 0.2582
omega: 0.44784
T_triple: 212.15 K
cp_ideal:
  formula: R*(2.07602 + 0.0721562*T - 3.46986e-05*T^2 + 3.83669e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
