name: o-xylene
aliases: [ortho-xylene, '1,2-dimethylbenzene']
formula: C8H10
cas: 95-47-6
molar_mass: 106.165 g/mol
Tc: 630.259 K
Pc: 37.3746 bar
Zc: 0.265681
omega: 0.311755
T_triple: 247.985 K
cp_ideal:
  formula: R*(8.40062 + 8.34277*einstein(744/T) + 24.6904*einstein(1770/T) + 5.05563*einstein(4200/T))
  T_min: 247.985 K
  T_max: 700 K
source: CoolProp 8.1.0, equation Zhou-JPCRD-2012
