name: 5-nonanone
formula: C9H18O
cas: 502-56-7
molar_mass: 142.2386 g/mol
Tc: 640 K
Pc: 23.2 bar
Zc: 0.2454
omega: 0.5182
T_triple: 269.31 K
cp_ideal:
  formula: R*(0.248483 + 0.0999271*T - 5.37738e-05*T^2 + 1.04469e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
