name: nitrous-oxide
aliases: [N2O]
formula: N2O
refrigerant: R744A
cas: 10024-97-2
molar_mass: 44.0128 g/mol
Tc: 309.5207 K
Pc: 72.44817 bar
Zc: 0.273558
omega: 0.162167
T_triple: 182.33 K
cp_ideal:
  formula: R*(3.11284 + 1.48128*einstein(547/T) + 1.61485*einstein(1310/T) + 1.67263*einstein(3150/T))
  T_min: 182.33 K
  T_max: 525 K
source: CoolProp 8.1.0, equation Lemmon-JCED-2006
