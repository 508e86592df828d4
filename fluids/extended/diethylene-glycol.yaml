name: diethylene-glycol
aliases: [DEG]
formula: C4H10O3
cas: 111-46-6
molar_mass: 106.1204 g/mol
Tc: 751.2262 K
Pc: 47.6835 bar
Zc: 0.2457
omega: 0.57813
T_triple: 262.85 K
cp_ideal:
  formula: R*(4.2656 + 0.0466245*T - 1.7036e-05*T^2)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
