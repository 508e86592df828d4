name: tetrahydrofuran
aliases: [C4H8O, THF]
formula: C4H8O
cas: 109-99-9
molar_mass: 72.10572 g/mol
Tc: 540.2 K
Pc: 53.04435 bar
Zc: 0.268409
omega: 0.233942
T_triple: 164.76 K
cp_ideal:
  formula: R*(3.47939 + 4.29529*einstein(494/T) - 3.7572*einstein(812/T) + 17.8734*einstein(1330/T)
    + 4.25229*einstein(2190/T) + 9.66569*einstein(3600/T))
  T_min: 164.76 K
  T_max: 600 K
source: CoolProp 8.1.0, equation Fiedler-IJT-2023-THF
