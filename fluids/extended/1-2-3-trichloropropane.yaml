name: 1,2,3-trichloropropane
formula: C3H5Cl3
cas: 96-18-4
molar_mass: 147.4308 g/mol
Tc: 652 K
Pc: 38.7 bar
Zc: 0.2467
omega: 0.30606
T_triple: 259.35 K
cp_ideal:
  formula: R*(2.86797 + 0.0455941*T - 3.7134e-05*T^2 + 1.25578e-08*T^3)
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
