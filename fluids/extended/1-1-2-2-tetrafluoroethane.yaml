name: 1,1,2,2-tetrafluoroethane
formula: C2H2F4
cas: 359-35-3
molar_mass: 102.0309 g/mol
Tc: 391.752 K
Pc: 46.1199 bar
Zc: 0.2682
omega: 0.29417
T_triple: 184.15 K
cp_ideal:
  formula: R*(5.99953 + 4.12364*einstein(552/T) + 6.79925*einstein(1290/T) + 4.47248*einstein(3000/T))
  T_min: 184.15 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; TRC for cp_ideal; through
  chemicals 1.5.2 and thermo 0.6.1
