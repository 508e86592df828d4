name: oxazole
formula: C3H3NO
cas: 288-42-6
molar_mass: 69.06202 g/mol
Tc: 554 K
Pc: 63.2 bar
Zc: 0.325
omega: 0.23231
T_min: 221.6 K
cp_ideal:
  formula: R*(3.23263 + 2.73767*einstein(600/T) + 11.7762*einstein(1480/T) + 3.92146*einstein(3650/T)
    - 0.760357*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
