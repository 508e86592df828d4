name: methyl-stearate
aliases: [C19H38O2, mstearat]
formula: C19H38O2
cas: 112-61-8
molar_mass: 298.50382 g/mol
Tc: 775 K
Pc: 12.38999 bar
Zc: 0.242075
omega: 1.017561
T_triple: 311.84 K
cp_ideal:
  formula: R*(2.02761 + 0.207848*T - 0.000103939*T^2 + 1.53314e-08*T^3)
  T_min: 311.84 K
  T_max: 1000 K
source: CoolProp 8.1.0, equation Huber-EF-2009
