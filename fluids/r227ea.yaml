name: R227ea
aliases: [C3HF7, '1,1,1,2,3,3,3-heptafluoropropane']
formula: C3HF7
refrigerant: R227ea
cas: 431-89-0
molar_mass: 170.02886 g/mol
Tc: 374.9001 K
Pc: 29.25249 bar
Zc: 0.268515
omega: 0.357641
T_triple: 146.35 K
cp_ideal:
  formula: R*(5.10573 + 10.2796*einstein(439/T) + 1.06394*einstein(819/T) + 12.9536*einstein(1530/T)
    - 2.55491*einstein(2850/T))
  T_min: 146.35 K
  T_max: 475 K
source: CoolProp 8.1.0, equation Lemmon-JCED-2016-365227
