name: R1132(E)
aliases: ['trans-1,2-difluoroethene']
formula: C2H2F2
refrigerant: R1132(E)
cas: 1630-78-0
molar_mass: 64.035 g/mol
Tc: 348.82 K
Pc: 51.73676 bar
Zc: 0.262604
omega: 0.245107
T_triple: 240 K
cp_ideal:
  formula: R*(3.84146 + 5.14763*einstein(720/T) + 8.34103*einstein(2400/T))
  T_min: 240 K
  T_max: 400 K
source: CoolProp 8.1.0, equation Akasaka-IJT-2024-R1132E
