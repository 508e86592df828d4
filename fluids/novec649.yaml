name: novec649
aliases: [C6F12O, Novec1230]
formula: C6F12O
cas: 756-13-8
molar_mass: 316.0438 g/mol
Tc: 441.81 K
Pc: 18.69027 bar
Zc: 0.265
omega: 0.471024
T_triple: 165 K
cp_ideal:
  formula: R*(32.6472 - 3.00868*einstein(330/T) + 2.00071*einstein(812/T) + 30.0128*einstein(2000/T))
  T_min: 165 K
  T_max: 500 K
source: CoolProp 8.1.0, equation McLinden-JCED-2015-Novec649
