name: vinyl-chloride
aliases: [C2H3Cl, Chloroethene]
formula: C2H3Cl
refrigerant: R1140
cas: 75-01-4
molar_mass: 62.49822 g/mol
Tc: 425 K
Pc: 56.00309 bar
Zc: 0.280505
omega: 0.160067
T_triple: 119.31 K
cp_ideal:
  formula: R*(4.3143 - 1.05697*einstein(358/T) + 3.13933*einstein(691/T) + 4.26532*einstein(1340/T)
    + 3.57532*einstein(2580/T))
  T_min: 119.31 K
  T_max: 430 K
source: CoolProp 8.1.0, equation Thol-IJT-2022-VinylChloride
