name: R113
aliases: [C2Cl3F3, '1,1,2-trichloro-1,2,2-trifluoroethane']
formula: C2Cl3F3
refrigerant: R113
cas: 76-13-1
molar_mass: 187.375 g/mol
Tc: 487.21 K
Pc: 33.92266 bar
Zc: 0.280197
omega: 0.252544
T_triple: 236.93 K
cp_ideal:
  formula: R*(1.5617 + 0.0673779*T - 9.53645e-05*T^2 + 5.39418e-08*T^3)
  T_min: 236.93 K
  T_max: 525 K
source: CoolProp 8.1.0, equation Marx-BOOK-1992
