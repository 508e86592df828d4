name: ethyl-3-methylbutanoate
aliases: [ethyl isovalerate]
formula: C7H14O2
cas: 108-64-5
molar_mass: 130.1849 g/mol
Tc: 587.95 K
Pc: 28.4 bar
Zc: 0.2622
omega: 0.4015
T_triple: 173.85 K
cp_ideal:
  formula: R*(2.62384 + 0.0732119*T - 2.91184e-05*T^2)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
