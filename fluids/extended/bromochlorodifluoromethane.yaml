name: bromochlorodifluoromethane
formula: CBrClF2
cas: 353-59-3
molar_mass: 165.3645 g/mol
Tc: 427.7358 K
Pc: 43.0974 bar
Zc: 0.2767
omega: 0.18023
T_triple: 113.65 K
cp_ideal:
  formula: R*(4.63933 + 4.15031*einstein(513/T) + 3.86699*einstein(1240/T) + 0.411546*einstein(3000/T))
  T_min: 171.0943 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; TRC for cp_ideal; through
  chemicals 1.5.2 and thermo 0.6.1
