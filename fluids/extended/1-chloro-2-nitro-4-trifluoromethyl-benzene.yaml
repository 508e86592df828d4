name: 1-chloro-2-nitro-4-(trifluoromethyl)benzene
aliases: [4-chloro-3-nitrobenzotrifluoride]
formula: C7H3ClF3NO2
cas: 121-17-5
molar_mass: 225.5524 g/mol
Tc: 686 K
Pc: 27.4 bar
Zc: 0.2406
omega: 0.60419
T_triple: 271.85 K
cp_ideal:
  formula: R*(0.408926 + 0.0887923*T - 6.90267e-05*T^2 + 1.9881e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
