name: neon
aliases: [Ne]
formula: Ne
refrigerant: R720
cas: 7440-01-9
molar_mass: 20.179 g/mol
Tc: 44.4 K
Pc: 26.61631 bar
Zc: 0.299167
omega: -0.035493
T_triple: 24.56 K
cp_ideal:
  formula: R*(2.5)
  T_min: 24.56 K
  T_max: 725 K
source: CoolProp 8.1.0, equation Thol-JPCRD-2019-Neon
