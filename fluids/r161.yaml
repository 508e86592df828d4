name: R161
aliases: [C2H5F, Fluoroethane]
formula: C2H5F
refrigerant: R161
cas: 353-36-6
molar_mass: 48.0595 g/mol
Tc: 375.25 K
Pc: 50.09983 bar
Zc: 0.255578
omega: 0.216241
T_triple: 130 K
cp_ideal:
  formula: R*(3.65985 + 2.71435*einstein(390/T) - 0.917167*einstein(743/T) + 8.40847*einstein(1420/T)
    + 4.23414*einstein(2700/T))
  T_min: 130 K
  T_max: 450 K
source: CoolProp 8.1.0, equation Wu-IJT-2012
