name: isopropyl-benzoate
formula: C10H12O2
cas: 939-48-0
molar_mass: 164.2011 g/mol
Tc: 696 K
Pc: 27.8427 bar
Zc: 0.253
omega: 0.47594
T_min: 278.4 K
cp_ideal:
  formula: R*(-1.97006 + 0.0993498*T - 5.53253e-05*T^2 + 9.10462e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
