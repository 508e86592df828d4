name: hydrogen-chloride
aliases: [ClH, HCl]
formula: ClH
cas: 7647-01-0
molar_mass: 36.4609 g/mol
Tc: 324.68 K
Pc: 83.13509 bar
Zc: 0.259444
omega: 0.129312
T_triple: 159.07 K
cp_ideal:
  formula: R*(3.5017 + 0.00168112*einstein(477/T) + 0.969174*einstein(4020/T))
  T_min: 159.07 K
  T_max: 670 K
source: CoolProp 8.1.0, equation Thol-JCED-2018-HCl
