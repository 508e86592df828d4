name: 8-pentadecanone
formula: C15H30O
cas: 818-23-5
molar_mass: 226.3981 g/mol
Tc: 735 K
Pc: 15.3683 bar
Zc: 0.2375
omega: 0.74709
T_triple: 315.15 K
cp_ideal:
  formula: R*(-0.407483 + 0.168482*T - 9.30307e-05*T^2 + 1.90343e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
