name: 3-methylhexanal
formula: C7H14O
cas: 19269-28-4
molar_mass: 114.1855 g/mol
Tc: 603 K
Pc: 35.2726 bar
Zc: 0.2803
omega: 0.47978
T_min: 241.2 K
cp_ideal:
  formula: R*(0.75086 + 0.0780856*T - 4.24802e-05*T^2 + 8.35893e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
