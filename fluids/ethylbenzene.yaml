name: ethylbenzene
aliases: [ebenzene]
formula: C8H10
cas: 100-41-4
molar_mass: 106.165 g/mol
Tc: 617.12 K
Pc: 36.22442 bar
Zc: 0.257565
omega: 0.30504
T_triple: 178.2 K
cp_ideal:
  formula: R*(3.87233 + 12.7308*einstein(535/T) - 5.28738*einstein(895/T) + 25.0715*einstein(1500/T)
    + 5.50784*einstein(2510/T) + 6.55909*einstein(4200/T))
  T_min: 178.2 K
  T_max: 700 K
source: CoolProp 8.1.0, equation Zhou-JPCRD-2012
