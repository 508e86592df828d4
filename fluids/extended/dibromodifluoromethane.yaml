name: dibromodifluoromethane
formula: CBr2F2
cas: 75-61-6
molar_mass: 209.8155 g/mol
Tc: 478 K
Pc: 40.7 bar
Zc: 0.2541
omega: 0.11391
T_triple: 163.05 K
cp_ideal:
  formula: R*(5.56611 + 3.90336*einstein(574/T) + 3.27486*einstein(1310/T) + 0.301896*einstein(3000/T))
  T_min: 191.2 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
