name: cis-2-butene
aliases: [C2BUTENE]
formula: C4H8
cas: 590-18-1
molar_mass: 56.10632 g/mol
Tc: 435.7501 K
Pc: 42.36038 bar
Zc: 0.275495
omega: 0.20344
T_triple: 134.3 K
cp_ideal:
  formula: R*(5.63989 + 1.3173*einstein(403/T) + 2.20421*einstein(800/T) + 11.9707*einstein(1590/T)
    + 9.82533*einstein(3150/T))
  T_min: 134.3 K
  T_max: 525 K
source: CoolProp 8.1.0, equation Lemmon-FPE-2005
