name: R142b
aliases: [C2H3ClF2, '1-chloro-1,1-difluoroethane']
formula: C2H3ClF2
refrigerant: R142b
cas: 75-68-3
molar_mass: 100.49503 g/mol
Tc: 410.2602 K
Pc: 40.54783 bar
Zc: 0.267843
omega: 0.232042
T_triple: 142.72 K
cp_ideal:
  formula: R*(2.13674 + 0.0306979*T - 1.18688e-05*T^2 - 8.23678e-09*T^3)
  T_min: 142.72 K
  T_max: 470 K
source: CoolProp 8.1.0, equation Lemmon-JCED-2006
