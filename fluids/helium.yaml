name: helium
aliases: [He, helium-4]
formula: He
refrigerant: R704
cas: 7440-59-7
molar_mass: 4.002602 g/mol
Tc: 5.1953 K
Pc: 2.283228 bar
Zc: 0.304041
omega: -0.383546
T_triple: 2.1768 K
cp_ideal:
  formula: R*(2.5)
  T_min: 2.1768 K
  T_max: 2000 K
source: CoolProp 8.1.0, equation OrtizVega-NISTIR-2023
