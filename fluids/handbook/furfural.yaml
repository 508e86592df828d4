name: furfural
aliases: [2-furaldehyde, furan-2-carbaldehyde]
formula: C5H4O2
cas: 98-01-1
molar_mass: 96.08 g/mol
Tc: 670.2 K
Pc: 56.6 bar
Zc: 0.2561
omega: 0.36757
T_triple: 236.55 K
cp_ideal:
  formula: R*(-3.05144 + 0.0640213*T - 5.31057e-05*T^2 + 1.69392e-08*T^3)
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
