name: neopentane
aliases: ['2,2-dimethylpropane', neopentn]
formula: C5H12
cas: 463-82-1
molar_mass: 72.14878 g/mol
Tc: 433.7396 K
Pc: 31.96297 bar
Zc: 0.271045
omega: 0.196131
T_triple: 256.6 K
cp_ideal:
  formula: R*(-2.75012 + 0.0741922*T - 6.43825e-05*T^2 + 3.36831e-08*T^3)
  T_min: 256.6 K
  T_max: 550 K
source: CoolProp 8.1.0, equation Lemmon-JCED-2006
