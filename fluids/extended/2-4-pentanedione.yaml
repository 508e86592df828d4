name: 2,4-pentanedione
formula: C5H8O2
cas: 123-54-6
molar_mass: 100.1158 g/mol
Tc: 615 K
Pc: 30.1941 bar
Zc: 0.2161
omega: 0.28661
T_triple: 254.85 K
cp_ideal:
  formula: R*(1.57088 + 0.050856*T - 2.53534e-05*T^2 + 3.63463e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
