name: perfluoropentane
aliases: [C5F12, n-Perfluoropentane]
formula: C5F12
cas: 678-26-2
molar_mass: 288.034 g/mol
Tc: 421 K
Pc: 20.62913 bar
Zc: 0.271584
omega: 0.436127
T_triple: 148.21 K
cp_ideal:
  formula: R*(16.046 + 0.762826*einstein(445/T) + 17.9057*einstein(840/T) + 11.2998*einstein(1590/T)
    + 1.05374*einstein(3000/T))
  T_min: 148.21 K
  T_max: 500 K
source: CoolProp 8.1.0, equation Gao-2022-CxFy
