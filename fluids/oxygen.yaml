name: oxygen
aliases: [O2]
formula: O2
refrigerant: R732
cas: 7782-44-7
molar_mass: 31.9988 g/mol
Tc: 154.5994 K
Pc: 50.46411 bar
Zc: 0.294248
omega: 0.022073
T_triple: 54.361 K
cp_ideal:
  formula: R*(3.52398 - 0.0412654*einstein(163/T) + 0.0335842*einstein(385/T) - 0.0423489*einstein(910/T)
    + 1.004*einstein(2150/T) + 0.143607*einstein(5080/T) + 0.751786*einstein(12000/T))
  T_min: 54.361 K
  T_max: 2000 K
source: CoolProp 8.1.0, equation Schmidt-FPE-1985,Stewart-JPCRD-1991
