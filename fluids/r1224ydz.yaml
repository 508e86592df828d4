name: R1224yd(Z)
aliases: [C3HClF4, R1224yd]
formula: C3HClF4
refrigerant: R1224yd(Z)
cas: 111512-60-8
molar_mass: 148.4867 g/mol
Tc: 428.69 K
Pc: 33.34038 bar
Zc: 0.257541
omega: 0.324688
T_triple: 157.8 K
cp_ideal:
  formula: R*(4.00019 + 7.3274*einstein(473/T) + 3.56977*einstein(860/T) + 11.0891*einstein(1560/T)
    - 2.05644*einstein(2840/T))
  T_min: 157.8 K
  T_max: 473.15 K
source: CoolProp 8.1.0, equation Akasaka-IJT-2023-R1224ydZ
