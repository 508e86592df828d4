name: 1,2-dichloro-4-nitrobenzene
aliases: ['3,4-dichloronitrobenzene']
formula: C6H3Cl2NO2
cas: 99-54-7
molar_mass: 191.9995 g/mol
Tc: 762 K
Pc: 36.4672 bar
Zc: 0.2463
omega: 0.51129
T_triple: 314.15 K
cp_ideal:
  formula: R*(2.81437 + 0.0587963*T - 3.83573e-05*T^2 + 8.86407e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
