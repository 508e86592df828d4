name: perfluorobutane
aliases: [C4F10, n-Perfluorobutane]
formula: C4F10
cas: 355-25-9
molar_mass: 238.027 g/mol
Tc: 386.326 K
Pc: 23.22379 bar
Zc: 0.274179
omega: 0.372383
T_triple: 144 K
cp_ideal:
  formula: R*(14.6855 + 12.6911*einstein(720/T) + 4.8225*einstein(986/T) - 0.390287*einstein(1350/T))
  T_min: 144 K
  T_max: 450 K
source: CoolProp 8.1.0, equation Gao-2022-CxFy
