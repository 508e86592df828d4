name: hydrogen
aliases: [H2, normal hydrogen]
formula: H2
refrigerant: R702
cas: 1333-74-0
molar_mass: 2.01588 g/mol
Tc: 33.14433 K
Pc: 12.96358 bar
Zc: 0.303457
omega: -0.218652
T_triple: 13.957 K
cp_ideal:
  formula: R*(2.47946 + 0.0537609*einstein(41.9/T) - 0.0592562*einstein(77.9/T) + 0.0534232*einstein(145/T)
    - 0.0823293*einstein(269/T) + 1.42582*einstein(501/T) - 0.173338*einstein(932/T) - 0.333765*einstein(1730/T)
    + 0.360198*einstein(3230/T) + 0.587929*einstein(6000/T))
  T_min: 13.957 K
  T_max: 1000 K
source: CoolProp 8.1.0, equation Leachman-JPCRD-2009
