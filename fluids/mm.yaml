name: MM
aliases: [C6H18OSi2, Hexamethyldisiloxane]
formula: C6H18OSi2
cas: 107-46-0
molar_mass: 162.37752 g/mol
Tc: 518.7001 K
Pc: 19.31134 bar
Zc: 0.270887
omega: 0.418016
T_triple: 204.93 K
cp_ideal:
  formula: R*(24.7934 - 7.95856*einstein(615/T) + 27.6281*einstein(1150/T) + 12.3301*einstein(2160/T)
    + 16.5276*einstein(4040/T))
  T_min: 204.93 K
  T_max: 673 K
source: CoolProp 8.1.0, equation Thol-FPE-2016-MM,Thol-THESIS-2015
