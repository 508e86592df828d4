name: R141b
aliases: [C2H3Cl2F, '1,1-dichloro-1-fluoroethane']
formula: C2H3Cl2F
refrigerant: R141b
cas: 1717-00-6
molar_mass: 116.94962 g/mol
Tc: 477.5 K
Pc: 42.11652 bar
Zc: 0.270545
omega: 0.219481
T_triple: 169.68 K
cp_ideal:
  formula: R*(4.2582 + 6.27996*einstein(509/T) + 1.03028*einstein(919/T) + 7.55016*einstein(1660/T)
    - 0.380279*einstein(3000/T))
  T_min: 169.68 K
  T_max: 500 K
source: CoolProp 8.1.0, equation Lemmon-JCED-2006
