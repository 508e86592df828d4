name: 1-isopropyl-2-methylbenzene
aliases: [o-cymene]
formula: C10H14
cas: 527-84-4
molar_mass: 134.2182 g/mol
Tc: 657 K
Pc: 29 bar
Zc: 0.2565
omega: 0.36692
T_triple: 201.65 K
cp_ideal:
  formula: R*(-3.30629 + 0.0987869*T - 5.864e-05*T^2 + 1.29774e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
