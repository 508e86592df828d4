name: 4-(1,1-dimethylpropyl)phenol
aliases: [4-tert-amylphenol]
formula: C11H16O
cas: 80-46-6
molar_mass: 164.2441 g/mol
Tc: 752 K
Pc: 29.8 bar
Zc: 0.26
omega: 0.56402
T_triple: 365.85 K
cp_ideal:
  formula: R*(-8.94935 + 0.150384*T - 0.000124357*T^2 + 4.21194e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
