name: R116
aliases: [C2F6, hexafluoroethane, perfluoroethane]
formula: C2F6
refrigerant: R116
cas: 76-16-4
molar_mass: 138.01182 g/mol
Tc: 293.0298 K
Pc: 30.4766 bar
Zc: 0.281477
omega: 0.256555
T_triple: 173.1 K
cp_ideal:
  formula: R*(2.08389 + 0.045763*T - 3.29636e-05*T^2)
  T_min: 173.1 K
  T_max: 425 K
source: CoolProp 8.1.0, equation Lemmon-JCED-2006
