name: diisopropyl-disulfide
aliases: [isopropyl disulfide]
formula: C6H14S2
cas: 4253-89-8
molar_mass: 150.3054 g/mol
Tc: 662 K
Pc: 30.7615 bar
Zc: 0.2698
omega: 0.33626
T_triple: 204.15 K
cp_ideal:
  formula: R*(4.05392 + 0.0687161*T - 2.67125e-05*T^2)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
