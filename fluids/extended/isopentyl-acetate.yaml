name: isopentyl-acetate
aliases: [isoamyl acetate]
formula: C7H14O2
cas: 123-92-2
molar_mass: 130.1849 g/mol
Tc: 586.1 K
Pc: 27.6017 bar
Zc: 0.2575
omega: 0.48746
T_triple: 194.65 K
cp_ideal:
  formula: R*(2.62384 + 0.0732119*T - 2.91184e-05*T^2)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
