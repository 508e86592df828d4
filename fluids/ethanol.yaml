name: ethanol
aliases: [EtOH, C2H5OH, CH3CH2OH, ethyl alcohol]
formula: C2H6O
cas: 64-17-5
molar_mass: 46.06844 g/mol
Tc: 514.7093 K
Pc: 62.67915 bar
Zc: 0.246957
omega: 0.646112
T_triple: 159.1 K
cp_ideal:
  formula: R*(4.27154 + 3.4391*einstein(477/T) - 2.13671*einstein(807/T) + 8.34261*einstein(1360/T)
    + 4.95474*einstein(2310/T) + 2.59374*einstein(3900/T))
  T_min: 159.1 K
  T_max: 650 K
source: CoolProp 8.1.0, equation Schroeder-JPCRD-2014
