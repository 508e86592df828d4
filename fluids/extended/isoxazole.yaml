name: isoxazole
formula: C3H3NO
cas: 288-14-2
molar_mass: 69.06202 g/mol
Tc: 590 K
Pc: 61 bar
Zc: 0.2494
omega: 0.26126
T_min: 236 K
cp_ideal:
  formula: R*(10.7821 - 11.5263*einstein(400/T) + 14.2136*einstein(986/T) + 7.04291*einstein(2430/T)
    + 1.57462*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
