name: carbon-dioxide
aliases: [CO2]
formula: CO2
refrigerant: R744
cas: 124-38-9
molar_mass: 44.0098 g/mol
Tc: 304.1282 K
Pc: 73.77298 bar
Zc: 0.274588
omega: 0.224918
T_triple: 216.592 K
cp_ideal:
  formula: R*(3.2439 + 1.17459*einstein(650/T) + 1.23974*einstein(1190/T) + 1.19053*einstein(2180/T)
    + 0.776686*einstein(4000/T))
  T_min: 216.592 K
  T_max: 2000 K
source: CoolProp 8.1.0, equation Span-JPCRD-1996
