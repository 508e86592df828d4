name: ethylene
aliases: [C2H4, ethene]
formula: C2H4
refrigerant: R1150
cas: 74-85-1
molar_mass: 28.05316 g/mol
Tc: 282.35 K
Pc: 50.418 bar
Zc: 0.281219
omega: 0.086557
T_triple: 103.989 K
cp_ideal:
  formula: R*(3.92198 + 0.281499*einstein(312/T) - 0.462455*einstein(535/T) + 1.04368*einstein(918/T)
    + 5.57376*einstein(1570/T) + 2.5108*einstein(2700/T))
  T_min: 103.989 K
  T_max: 450 K
source: CoolProp 8.1.0, equation Smukala-JPCRD-2000
