name: 2,4-dimethylpentane
formula: C7H16
cas: 108-08-7
molar_mass: 100.2019 g/mol
Tc: 519.8 K
Pc: 27.4 bar
Zc: 0.2674
omega: 0.30286
T_triple: 153.99 K
cp_ideal:
  formula: R*(-3.26737 + 0.0991625*T - 7.30847e-05*T^2 + 2.94183e-08*T^3 - 4.84932e-12*T^4)
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
