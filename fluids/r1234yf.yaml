name: R1234yf
aliases: [HFO-1234yf, '2,3,3,3-tetrafluoropropene']
formula: C3H2F4
refrigerant: R1234yf
cas: 754-12-1
molar_mass: 114.0416 g/mol
Tc: 367.85 K
Pc: 33.84374 bar
Zc: 0.264726
omega: 0.276372
T_triple: 121.6 K
cp_ideal:
  formula: R*(1.34485 + 5.58*einstein(243/T) + 6.31825*einstein(632/T) + 9.52256*einstein(1640/T))
  T_min: 121.6 K
  T_max: 410 K
source: CoolProp 8.1.0, equation Lemmon-IJT-2022
