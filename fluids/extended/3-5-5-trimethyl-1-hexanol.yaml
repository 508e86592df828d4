name: 3,5,5-trimethyl-1-hexanol
formula: C9H20O
cas: 3452-97-9
molar_mass: 144.2545 g/mol
Tc: 643 K
Pc: 27.892 bar
Zc: 0.2718
omega: 0.63041
T_min: 257.2 K
cp_ideal:
  formula: R*(-3.14596 + 0.123229*T - 8.07268e-05*T^2 + 2.13002e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
