name: 2-isopropoxyethanol
formula: C5H12O2
cas: 109-59-1
molar_mass: 104.1476 g/mol
Tc: 593 K
Pc: 39.634 bar
Zc: 0.2713
omega: 0.58618
T_min: 237.2 K
cp_ideal:
  formula: R*(3.33828 + 0.0545268*T - 1.99961e-05*T^2)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
