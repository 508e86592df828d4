name: R236ea
aliases: ['1,1,1,2,3,3-hexafluoropropane']
formula: C3H2F6
refrigerant: R236ea
cas: 431-63-0
molar_mass: 152.0384 g/mol
Tc: 412.409 K
Pc: 34.13693 bar
Zc: 0.265634
omega: 0.368316
T_triple: 117.05 K
T_min: 243 K
cp_ideal:
  formula: R*(5.27108 + 0.0400287*T - 1.92056e-05*T^2)
  T_min: 243 K
  T_max: 413 K
source: CoolProp 8.1.0, equation Rui-FPE-2013; triple point from the melting points in chemicals
  1.5.2
