name: 2,2-dimethyloxirane
aliases: [isobutylene oxide]
formula: C4H8O
cas: 558-30-5
molar_mass: 72.10572 g/mol
Tc: 499.9 K
Pc: 43.4705 bar
Zc: 0.2627
omega: 0.30318
T_triple: 207 K
cp_ideal:
  formula: R*(-10.062 + 0.0990611*T - 0.000112178*T^2 + 5.11158e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
