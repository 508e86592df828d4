name: methane
aliases: [CH4]
formula: CH4
refrigerant: R50
cas: 74-82-8
molar_mass: 16.0428 g/mol
Tc: 190.564 K
Pc: 45.992 bar
Zc: 0.28629
omega: 0.011418
T_triple: 90.6941 K
cp_ideal:
  formula: R*(3.99559 + 0.0141507*einstein(272/T) - 0.00941568*einstein(524/T) + 0.0171728*einstein(1010/T)
    + 4.59215*einstein(1950/T) + 3.47266*einstein(3750/T))
  T_min: 90.6941 K
  T_max: 625 K
source: CoolProp 8.1.0, equation Setzmann-JPCRD-1991
