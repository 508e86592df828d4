name: methyl-oleate
aliases: [C19H36O2, moleate]
formula: C19H36O2
cas: 112-62-9
molar_mass: 296.48794 g/mol
Tc: 782.0001 K
Pc: 12.46001 bar
Zc: 0.235758
omega: 0.905849
T_triple: 253.47 K
cp_ideal:
  formula: R*(5.15936 + 0.18262*T - 6.59195e-05*T^2 - 1.01211e-08*T^3 + 6.96342e-12*T^4)
  T_min: 253.47 K
  T_max: 1000 K
source: CoolProp 8.1.0, equation Huber-EF-2009
