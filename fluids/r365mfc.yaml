name: R365mfc
aliases: [C4H5F5, '1,1,1,3,3-pentafluorobutane']
formula: C4H5F5
refrigerant: R365mfc
cas: 406-58-6
molar_mass: 148.07452 g/mol
Tc: 460.0032 K
Pc: 32.66392 bar
Zc: 0.266933
omega: 0.377437
T_triple: 239 K
cp_ideal:
  formula: R*(9.14127 + 242.418*einstein(1200/T) - 446.39*einstein(1340/T) + 230.813*einstein(1500/T))
  T_min: 239 K
  T_max: 500 K
source: CoolProp 8.1.0, equation Lemmon-JCED-2016-365227
