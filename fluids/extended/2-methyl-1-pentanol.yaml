name: 2-methyl-1-pentanol
formula: C6H14O
cas: 105-30-6
molar_mass: 102.1748 g/mol
Tc: 604.4 K
Pc: 34.4998 bar
Zc: 0.2593
omega: 0.51126
T_min: 241.76 K
cp_ideal:
  formula: R*(0.125444 + 0.073816*T - 4.04356e-05*T^2 + 8.35893e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
