name: R236fa
aliases: ['1,1,1,3,3,3-hexafluoropropane']
formula: C3H2F6
refrigerant: R236fa
cas: 690-39-1
molar_mass: 152.0384 g/mol
Tc: 398.0701 K
Pc: 31.90869 bar
Zc: 0.26588
omega: 0.37567
T_triple: 179.6 K
cp_ideal:
  formula: R*(9.23513 + 3.40169*einstein(539/T) + 8.39955*einstein(1140/T) + 16.2217*einstein(2400/T))
  T_min: 179.6 K
  T_max: 400 K
source: CoolProp 8.1.0, equation Pan-FPE-2012
