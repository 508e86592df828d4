name: MD2M
aliases: [C10H30O3Si4, Decamethyltetrasiloxane]
formula: C10H30O3Si4
cas: 141-62-8
molar_mass: 310.6854 g/mol
Tc: 599.3992 K
Pc: 11.44009 bar
Zc: 0.265684
omega: 0.635365
T_triple: 197.15 K
T_min: 205.2 K
cp_ideal:
  formula: R*(34.8174 - 8.73391*einstein(616/T) + 61.075*einstein(1110/T) + 0.256204*einstein(2000/T)
    + 30.8773*einstein(3600/T))
  T_min: 205.2 K
  T_max: 600 K
source: CoolProp 8.1.0, equation Thol-JCED-2017-siloxanes; triple point from the melting points
  in chemicals 1.5.2
