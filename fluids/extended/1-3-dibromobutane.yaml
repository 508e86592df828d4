name: 1,3-dibromobutane
formula: C4H8Br2
cas: 107-80-2
molar_mass: 215.9143 g/mol
Tc: 646 K
Pc: 26.0675 bar
Zc: 0.2135
omega: 0.38031
T_min: 258.4 K
cp_ideal:
  formula: R*(1.67804 + 0.0560614*T - 4.08685e-05*T^2 + 1.25204e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
