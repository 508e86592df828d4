name: tetramethylurea
formula: C5H12N2O
cas: 632-22-4
molar_mass: 116.1616 g/mol
Tc: 652 K
Pc: 31.8067 bar
Zc: 0.2369
omega: 0.4282
T_triple: 270.48 K
cp_ideal:
  formula: R*(-1.88587 + 0.0840319*T - 5.46878e-05*T^2 + 1.37183e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
