name: MD4M
aliases: [C14H42O5Si6, Tetradecamethylhexasiloxane]
formula: C14H42O5Si6
cas: 107-52-8
molar_mass: 458.99328 g/mol
Tc: 653.2 K
Pc: 8.285587 bar
Zc: 0.26765
omega: 0.800062
T_triple: 214.15 K
cp_ideal:
  formula: R*(-27.5259 + 108.544*einstein(428/T) + 24.9296*einstein(1060/T) + 69.1234*einstein(2620/T))
  T_min: 214.15 K
  T_max: 655 K
source: CoolProp 8.1.0, equation Thol-FPE-2019-siloxanes
