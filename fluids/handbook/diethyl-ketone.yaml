name: diethyl-ketone
aliases: [3-pentanone, pentan-3-one]
formula: C5H10O
cas: 96-22-0
molar_mass: 86.13 g/mol
Tc: 561 K
Pc: 37.4 bar
Zc: 0.2698
omega: 0.34608
T_triple: 234.15 K
cp_ideal:
  formula: R*(8.42231 + 0.0107474*T + 6.97824e-05*T^2 - 9.40061e-08*T^3 + 3.7209e-11*T^4)
  T_min: 200 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
