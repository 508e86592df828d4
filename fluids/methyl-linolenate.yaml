name: methyl-linolenate
aliases: [C19H32O2, mlinolen]
formula: C19H32O2
cas: 301-00-8
molar_mass: 292.45618 g/mol
Tc: 772 K
Pc: 13.68997 bar
Zc: 0.251718
omega: 1.142604
T_triple: 218.65 K
T_min: 260 K
cp_ideal:
  formula: R*(27.7742 + 29.0577*einstein(780/T) + 35.4333*einstein(1540/T) + 59.7686*einstein(3040/T)
    - 3.1086*einstein(6000/T))
  T_min: 260 K
  T_max: 1000 K
source: CoolProp 8.1.0, equation Huber-EF-2009; triple point from the melting points in chemicals
  1.5.2
