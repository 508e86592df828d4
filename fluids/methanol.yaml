name: methanol
aliases: [CH4O, MeOH, CH3OH, methyl alcohol]
formula: CH4O
cas: 67-56-1
molar_mass: 32.04216 g/mol
Tc: 513.3795 K
Pc: 82.15853 bar
Zc: 0.219094
omega: 0.562481
T_triple: 175.61 K
cp_ideal:
  formula: R*(4.6718 - 0.111133*einstein(527/T) + 0.770803*einstein(1010/T) + 6.13342*einstein(1940/T)
    + 1.94504*einstein(3720/T))
  T_min: 175.61 K
  T_max: 620 K
source: CoolProp 8.1.0, equation deReuck-BOOK-1993
