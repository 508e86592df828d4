name: fluorine
aliases: [F2]
formula: F2
cas: 7782-41-4
molar_mass: 37.99681 g/mol
Tc: 144.4144 K
Pc: 52.39517 bar
Zc: 0.279665
omega: 0.05049
T_triple: 53.4811 K
cp_ideal:
  formula: R*(3.45929 + 0.00165408*T - 2.26183e-05*T^2 + 1.19884e-07*T^3 - 1.71576e-10*T^4)
  T_min: 53.4811 K
  T_max: 300 K
source: CoolProp 8.1.0, equation deReuck-BOOK-1990
