name: nitrosyl-chloride
formula: ClNO
cas: 2696-92-6
molar_mass: 65.4591 g/mol
Tc: 440.65 K
Pc: 91.2 bar
Zc: 0.3053
omega: 0.29503
T_triple: 213.55 K
cp_ideal:
  formula: R*(4.13648 + 0.00523282*T - 3.85297e-06*T^2 + 1.16567e-09*T^3)
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
