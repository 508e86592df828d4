name: R152a
aliases: [C2H4F2, '1,1-difluoroethane']
formula: C2H4F2
refrigerant: R152a
cas: 75-37-6
molar_mass: 66.051 g/mol
Tc: 386.411 K
Pc: 45.1675 bar
Zc: 0.252333
omega: 0.275217
T_triple: 154.56 K
cp_ideal:
  formula: R*(3.35495 + 0.0109865*T + 2.50162e-05*T^2 - 2.78745e-08*T^3)
  T_min: 154.56 K
  T_max: 500 K
source: CoolProp 8.1.0, equation Outcalt-JPCRD-1996-R152A
