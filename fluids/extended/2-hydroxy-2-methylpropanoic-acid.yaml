name: 2-hydroxy-2-methylpropanoic-acid
aliases: [2-hydroxyisobutyric acid]
formula: C4H8O3
cas: 594-61-6
molar_mass: 104.1045 g/mol
Tc: 664 K
Pc: 49.2 bar
Zc: 0.268
omega: 0.98422
T_triple: 353.15 K
cp_ideal:
  formula: R*(-1.84378 + 0.0714947*T - 5.63596e-05*T^2 + 1.75718e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
