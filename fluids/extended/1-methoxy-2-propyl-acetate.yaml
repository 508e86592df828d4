name: 1-methoxy-2-propyl-acetate
aliases: [PGMEA, '1,2-propylene glycol monomethyl ether acetate']
formula: C6H12O3
cas: 108-65-6
molar_mass: 132.1577 g/mol
Tc: 597.7881 K
Pc: 30.6758 bar
Zc: 0.2578
omega: 0.48951
T_min: 239.1152 K
cp_ideal:
  formula: R*(5.61203 + 0.055537*T - 1.20513e-05*T^2 - 6.27822e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
