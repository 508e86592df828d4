name: dichloroethane
aliases: [C2H4Cl2, '1,2-dichloroethane']
formula: C2H4Cl2
refrigerant: R150
cas: 107-06-2
molar_mass: 98.959 g/mol
Tc: 561.58 K
Pc: 52.26121 bar
Zc: 0.258443
omega: 0.268609
T_triple: 237.52 K
cp_ideal:
  formula: R*(9.42513 - 0.162262*einstein(713/T) + 10.102*einstein(2000/T))
  T_min: 237.52 K
  T_max: 1000 K
source: CoolProp 8.1.0, equation Thol-MP-2017-Dichloroethane
