name: butyl-butanoate
aliases: [butyl butyrate]
formula: C8H16O2
cas: 109-21-7
molar_mass: 144.2114 g/mol
Tc: 612.1 K
Pc: 25.6105 bar
Zc: 0.2574
omega: 0.51516
T_triple: 181.65 K
cp_ideal:
  formula: R*(2.87731 + 0.082771*T - 3.28613e-05*T^2)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
