name: cyclohexane
aliases: [C6H12, cyclohex]
formula: C6H12
cas: 110-82-7
molar_mass: 84.15948 g/mol
Tc: 553.6 K
Pc: 40.80526 bar
Zc: 0.274974
omega: 0.209569
T_triple: 279.47 K
cp_ideal:
  formula: R*(6.06966 + 64.5846*einstein(1400/T) - 87.4533*einstein(1710/T) + 64.875*einstein(2100/T))
  T_min: 279.47 K
  T_max: 700 K
source: CoolProp 8.1.0, equation Zhou-JPCRD-2014
