name: D5
aliases: [C10H30O5Si5, Decamethylcyclopentasiloxane]
formula: C10H30O5Si5
cas: 541-02-6
molar_mass: 370.7697 g/mol
Tc: 618.3 K
Pc: 10.77688 bar
Zc: 0.258787
omega: 0.630945
T_triple: 226 K
cp_ideal:
  formula: R*(58.5118 - 0.168821*T + 0.000883927*T^2 - 1.24181e-06*T^3 + 6.04968e-10*T^4)
  T_min: 226 K
  T_max: 630 K
source: CoolProp 8.1.0, equation Thol-FPE-2019-siloxanes
