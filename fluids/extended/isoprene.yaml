name: isoprene
aliases: ['2-methyl-1,3-butadiene']
formula: C5H8
cas: 78-79-5
molar_mass: 68.11702 g/mol
Tc: 474.9 K
Pc: 38.1278 bar
Zc: 0.2654
omega: 0.22531
T_triple: 127.05 K
cp_ideal:
  formula: R*(8.26431 - 2.59925*einstein(380/T) + 13.4607*einstein(953/T) + 12.5515*einstein(2390/T)
    + 6.54473*einstein(6000/T))
  T_min: 189.96 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
