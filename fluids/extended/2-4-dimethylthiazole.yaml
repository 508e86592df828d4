name: 2,4-dimethylthiazole
formula: C5H7NS
cas: 541-58-2
molar_mass: 113.1808 g/mol
Tc: 643 K
Pc: 48.1797 bar
Zc: 0.2815
omega: 0.33214
T_triple: 222.84 K
cp_ideal:
  formula: R*(0.957368 + 0.0546289*T - 3.60144e-05*T^2 + 1.02472e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
