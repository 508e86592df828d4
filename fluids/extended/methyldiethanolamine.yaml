name: methyldiethanolamine
aliases: [MDEA, n-methyldiethanolamine, bis(2-hydroxyethyl)methylamine]
formula: C5H13NO2
cas: 105-59-9
molar_mass: 119.1622 g/mol
Tc: 741.9 K
Pc: 41.6 bar
Zc: 0.2527
omega: 0.63063
T_triple: 252.15 K
cp_ideal:
  formula: R*(-0.212401 + 0.0806691*T - 5.07068e-05*T^2 + 1.26647e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates. Only one other source confirms
  the curve.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
