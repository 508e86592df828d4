name: xenon
aliases: [Xe]
formula: Xe
cas: 7440-63-3
molar_mass: 131.293 g/mol
Tc: 289.7326 K
Pc: 58.41914 bar
Zc: 0.288692
omega: 0.003626
T_triple: 161.4 K
cp_ideal:
  formula: R*(2.5)
  T_min: 161.4 K
  T_max: 750 K
source: CoolProp 8.1.0, equation Lemmon-JCED-2006
