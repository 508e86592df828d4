name: R40
aliases: [CH3Cl, MethylChloride, chloromethane]
formula: CH3Cl
refrigerant: R40
cas: 74-87-3
molar_mass: 50.48752 g/mol
Tc: 418.6257 K
Pc: 69.29003 bar
Zc: 0.294154
omega: 0.145024
T_triple: 175.51 K
T_min: 230 K
cp_ideal:
  formula: R*(4.29276 - 0.829359*einstein(690/T) + 4.17819*einstein(1280/T) + 2.70869*einstein(2370/T)
    + 2.31843*einstein(4380/T))
  T_min: 230 K
  T_max: 730 K
source: CoolProp 8.1.0, equation Thol-IJT-2014; triple point from the melting points in chemicals
  1.5.2
