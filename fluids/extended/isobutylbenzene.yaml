name: isobutylbenzene
formula: C10H14
cas: 538-93-2
molar_mass: 134.2182 g/mol
Tc: 650.2826 K
Pc: 30.5096 bar
Zc: 0.2687
omega: 0.37658
T_triple: 221.55 K
cp_ideal:
  formula: R*(-5.02606 + 0.105941*T - 6.6703e-05*T^2 + 1.59722e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
