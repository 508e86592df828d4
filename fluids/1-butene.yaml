name: 1-butene
aliases: [Butene, but-1-ene]
formula: C4H8
cas: 106-98-9
molar_mass: 56.10632 g/mol
Tc: 419.2902 K
Pc: 40.05724 bar
Zc: 0.270994
omega: 0.191926
T_triple: 87.8 K
cp_ideal:
  formula: R*(2.3329 + 3.9839*einstein(176/T) + 0.362429*einstein(402/T) + 6.42045*einstein(918/T)
    + 14.7276*einstein(2100/T))
  T_min: 87.8 K
  T_max: 525 K
source: CoolProp 8.1.0, equation Lemmon-FPE-2005
