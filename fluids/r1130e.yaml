name: R1130(E)
aliases: [C2H2Cl2, 'trans-1,2-dichloroethene']
formula: C2H2Cl2
refrigerant: R1130(E)
cas: 156-60-5
molar_mass: 96.94328 g/mol
Tc: 515.69 K
Pc: 52.55464 bar
Zc: 0.26998
omega: 0.194357
T_triple: 223.31 K
cp_ideal:
  formula: R*(4.84684 + 3.49018*einstein(670/T) + 5.02667*einstein(1450/T) + 0.0379598*einstein(3150/T))
  T_min: 223.31 K
  T_max: 525 K
source: CoolProp 8.1.0, equation Huber-IJT-2025-R1130E
