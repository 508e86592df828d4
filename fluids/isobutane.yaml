name: isobutane
aliases: [isobutan, 2-methylpropane, i-butane]
formula: C4H10
refrigerant: R600a
cas: 75-28-5
molar_mass: 58.1222 g/mol
Tc: 407.81 K
Pc: 36.29 bar
Zc: 0.275861
omega: 0.183539
T_triple: 113.73 K
cp_ideal:
  formula: R*(-1.27204 + 0.121498*T - 0.0007782*T^2 + 3.14972e-06*T^3 - 6.51787e-09*T^4 + 6.70671e-12*T^5
    - 2.74631e-15*T^6)
  T_min: 113.73 K
  T_max: 575 K
source: CoolProp 8.1.0, equation Buecker-JPCRD-2006B
