name: thioanisole
formula: C7H8S
cas: 100-68-5
molar_mass: 124.2034 g/mol
Tc: 712.8 K
Pc: 42.06 bar
Zc: 0.2628
omega: 0.30872
T_triple: 256.44 K
cp_ideal:
  formula: R*(-2.13844 + 0.0702763*T - 4.18548e-05*T^2 + 8.41906e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
