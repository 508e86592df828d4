name: 1-eicosene
formula: C20H40
cas: 3452-07-1
molar_mass: 280.5316 g/mol
Tc: 771 K
Pc: 12.2 bar
Zc: 0.2388
omega: 0.88101
T_triple: 301.65 K
cp_ideal:
  formula: R*(-1077.92 + 3311.49*einstein(400/T) - 3265.15*einstein(628/T) + 1427.16*einstein(986/T)
    - 391.274*einstein(1550/T) + 176.659*einstein(2430/T) - 58.0052*einstein(3820/T) + 44.1568*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
