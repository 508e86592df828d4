name: thionyl-chloride
formula: Cl2OS
cas: 7719-09-7
molar_mass: 118.9704 g/mol
Tc: 567 K
Pc: 44.3 bar
Zc: 0.2239
omega: 0.12036
T_triple: 172.15 K
cp_ideal:
  formula: R*(6.55838 + 2.84858*einstein(894/T) + 0.588628*einstein(2000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
