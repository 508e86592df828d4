name: octane
aliases: [C8H18, nOctane]
formula: C8H18
cas: 111-65-9
molar_mass: 114.229 g/mol
Tc: 568.74 K
Pc: 24.83591 bar
Zc: 0.258594
omega: 0.397528
T_triple: 216.37 K
cp_ideal:
  formula: R*(11.3411 + 14.9585*einstein(649/T) - 6.85425*einstein(1050/T) + 34.002*einstein(1690/T)
    + 4.27425*einstein(2720/T) + 15.169*einstein(4380/T))
  T_min: 216.37 K
  T_max: 730 K
source: CoolProp 8.1.0, equation Beckmueller-JPCRD-2022-octane
