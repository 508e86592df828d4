name: 4-allyl-2-methoxyphenol
aliases: [eugenol]
formula: C10H12O2
cas: 97-53-0
molar_mass: 164.2011 g/mol
Tc: 740.6 K
Pc: 29.62 bar
Zc: 0.248
omega: 0.54758
T_triple: 265.65 K
cp_ideal:
  formula: R*(-1.46961 + 0.10666*T - 7.84921e-05*T^2 + 2.45476e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
