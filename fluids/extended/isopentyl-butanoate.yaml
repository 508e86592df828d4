name: isopentyl-butanoate
aliases: [isoamyl butyrate]
formula: C9H18O2
cas: 106-27-4
molar_mass: 158.238 g/mol
Tc: 618.83 K
Pc: 23.55 bar
Zc: 0.2556
omega: 0.57515
T_min: 247.532 K
cp_ideal:
  formula: R*(2.2171 + 0.0974158*T - 4.503e-05*T^2 + 4.60643e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
