name: decane
aliases: [C10H22, n-decane]
formula: C10H22
cas: 124-18-5
molar_mass: 142.28168 g/mol
Tc: 617.6988 K
Pc: 21.01337 bar
Zc: 0.249482
omega: 0.488018
T_triple: 243.5 K
cp_ideal:
  formula: R*(16.5257 + 11.8441*einstein(730/T) + 39.5835*einstein(1720/T) + 18.2215*einstein(4050/T))
  T_min: 243.5 K
  T_max: 675 K
source: CoolProp 8.1.0, equation Lemmon-JCED-2006
