name: nonane
aliases: [C9H20, n-nonane]
formula: C9H20
cas: 111-84-2
molar_mass: 128.2551 g/mol
Tc: 594.5478 K
Pc: 22.81911 bar
Zc: 0.255016
omega: 0.443451
T_triple: 219.7 K
cp_ideal:
  formula: R*(21.3539 - 0.0956067*T + 0.000588168*T^2 - 8.85135e-07*T^3 + 4.59391e-10*T^4)
  T_min: 219.7 K
  T_max: 600 K
source: CoolProp 8.1.0, equation Lemmon-JCED-2006
