name: isopentane
aliases: [ipentane, 2-methylbutane]
formula: C5H12
refrigerant: R601a
cas: 78-78-4
molar_mass: 72.14878 g/mol
Tc: 460.3498 K
Pc: 33.78217 bar
Zc: 0.269828
omega: 0.227456
T_triple: 112.65 K
cp_ideal:
  formula: R*(-0.321938 + 0.0790278*T - 0.000248065*T^2 + 8.05785e-07*T^3 - 1.26524e-09*T^4
    + 7.4322e-13*T^5)
  T_min: 112.65 K
  T_max: 500 K
source: CoolProp 8.1.0, equation Lemmon-JCED-2006
