name: sulfur-trioxide
formula: O3S
cas: 7446-11-9
molar_mass: 80.06 g/mol
Tc: 490.85 K
Pc: 82.1 bar
Zc: 0.2552
omega: 0.42409
T_triple: 289.95 K
cp_ideal:
  formula: R*(2.1664 + 0.0176764*T - 1.69929e-05*T^2 + 7.82811e-09*T^3 - 1.3949e-12*T^4)
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
