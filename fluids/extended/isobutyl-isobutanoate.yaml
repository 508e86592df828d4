name: isobutyl-isobutanoate
aliases: [isobutyl isobutyrate]
formula: C8H16O2
cas: 97-85-8
molar_mass: 144.2114 g/mol
Tc: 601.926 K
Pc: 25.2647 bar
Zc: 0.2597
omega: 0.41219
T_triple: 192.55 K
cp_ideal:
  formula: R*(2.45899 + 0.0842915*T - 3.38287e-05*T^2)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
