name: 2-butoxyethanol
aliases: [butyl glycol, butyl cellosolve]
formula: C6H14O2
cas: 111-76-2
molar_mass: 118.1742 g/mol
Tc: 633.9 K
Pc: 32.7 bar
Zc: 0.2552
omega: 0.51685
T_triple: 198.35 K
cp_ideal:
  formula: R*(3.59276 + 0.0640819*T - 2.37357e-05*T^2)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
