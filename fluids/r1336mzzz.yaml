name: R1336mzz(Z)
aliases: [HFO-1336mzz-Z, 'cis-1,1,1,4,4,4-Hexafluoro-2-butene']
formula: C4H2F6
refrigerant: R1336mzz(Z)
cas: 692-49-9
molar_mass: 164.056 g/mol
Tc: 444.5 K
Pc: 29.0371 bar
Zc: 0.258064
omega: 0.386164
T_triple: 182.65 K
cp_ideal:
  formula: R*(4.85662 + 45.5484*einstein(913/T) - 43.9763*einstein(1170/T) + 21.8494*einstein(1500/T))
  T_min: 182.65 K
  T_max: 500 K
source: CoolProp 8.1.0, equation McLinden-JCED-2020-R1336mzzZ
