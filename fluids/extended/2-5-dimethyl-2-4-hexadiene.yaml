name: 2,5-dimethyl-2,4-hexadiene
formula: C8H14
cas: 764-13-6
molar_mass: 110.1968 g/mol
Tc: 592 K
Pc: 30.2601 bar
Zc: 0.2651
omega: 0.40166
T_triple: 286.95 K
cp_ideal:
  formula: R*(-3.86435 + 0.0966605*T - 7.01909e-05*T^2 + 2.19377e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
