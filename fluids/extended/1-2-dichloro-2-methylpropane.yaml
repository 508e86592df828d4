name: 1,2-dichloro-2-methylpropane
formula: C4H8Cl2
cas: 594-37-6
molar_mass: 127.0123 g/mol
Tc: 573 K
Pc: 36.583 bar
Zc: 0.2641
omega: 0.30861
T_min: 229.2 K
cp_ideal:
  formula: R*(0.0674728 + 0.0629313*T - 4.88787e-05*T^2 + 1.51904e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
