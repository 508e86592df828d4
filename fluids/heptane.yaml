name: heptane
aliases: [C7H16, nHeptane]
formula: C7H16
cas: 142-82-5
molar_mass: 100.202 g/mol
Tc: 541.2259 K
Pc: 27.73824 bar
Zc: 0.274632
omega: 0.346014
T_triple: 182.55 K
cp_ideal:
  formula: R*(-5.11575 + 36.1476*einstein(365/T) - 22.059*einstein(684/T) + 27.6618*einstein(1280/T)
    + 17.217*einstein(2400/T))
  T_min: 182.55 K
  T_max: 600 K
source: CoolProp 8.1.0, equation Span-IJT-2003B
