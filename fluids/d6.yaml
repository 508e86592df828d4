name: D6
aliases: [C12H36O6Si6, Dodecamethylcyclohexasiloxane]
formula: C12H36O6Si6
cas: 540-97-6
molar_mass: 444.924 g/mol
Tc: 645.7583 K
Pc: 9.61416 bar
Zc: 0.285369
omega: 0.736088
T_triple: 270.2 K
cp_ideal:
  formula: R*(460.652 - 508.957*einstein(270/T) + 156.672*einstein(853/T) + 43.4146*einstein(2690/T))
  T_min: 270.2 K
  T_max: 673 K
source: CoolProp 8.1.0, equation Colonna-FPE-2008
