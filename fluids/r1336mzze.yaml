name: R1336mzz(E)
aliases: ['(e)-1,1,1,4,4,4-hexafluoro-2-butene']
formula: C4H2F6
refrigerant: R1336mzz(E)
cas: 66711-86-2
molar_mass: 164.0491 g/mol
Tc: 403.53 K
Pc: 27.79002 bar
Zc: 0.264712
omega: 0.412769
T_triple: 200.15 K
cp_ideal:
  formula: R*(-3.13066 + 21.8722*einstein(400/T) + 2.6863*einstein(1640/T))
  T_min: 200.15 K
  T_max: 410 K
source: CoolProp 8.1.0, equation Akasaka-IJT-2023
