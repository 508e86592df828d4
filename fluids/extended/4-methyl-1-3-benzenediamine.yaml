name: 4-methyl-1,3-benzenediamine
aliases: ['2,4-diaminotoluene']
formula: C7H10N2
cas: 95-80-7
molar_mass: 122.1677 g/mol
Tc: 804 K
Pc: 43.8 bar
Zc: 0.2466
omega: 0.57976
T_triple: 372.15 K
cp_ideal:
  formula: R*(0.505144 + 0.0715284*T - 4.10033e-05*T^2 + 8.39501e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
