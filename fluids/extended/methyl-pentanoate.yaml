name: methyl-pentanoate
aliases: [methyl valerate]
formula: C6H12O2
cas: 624-24-8
molar_mass: 116.1583 g/mol
Tc: 588.92 K
Pc: 32.0304 bar
Zc: 0.2582
omega: 0.36016
T_triple: 182.5 K
cp_ideal:
  formula: R*(2.78776 + 0.0621363*T - 2.44118e-05*T^2)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
