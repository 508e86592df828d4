name: carbon-monoxide
aliases: [CO]
formula: CO
cas: 630-08-0
molar_mass: 28.0101 g/mol
Tc: 132.8599 K
Pc: 34.98195 bar
Zc: 0.291863
omega: 0.050262
T_triple: 68.16 K
cp_ideal:
  formula: R*(3.49947 + 0.00113096*einstein(204/T) + 0.91035*einstein(3000/T))
  T_min: 68.16 K
  T_max: 500 K
source: CoolProp 8.1.0, equation Lemmon-JCED-2006
