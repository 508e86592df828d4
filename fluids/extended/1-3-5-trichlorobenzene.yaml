name: 1,3,5-trichlorobenzene
formula: C6H3Cl3
cas: 108-70-3
molar_mass: 181.447 g/mol
Tc: 718 K
Pc: 37.2 bar
Zc: 0.2559
omega: 0.35932
T_triple: 335.95 K
cp_ideal:
  formula: R*(7.48151 + 6.97289*einstein(600/T) + 13.0293*einstein(1340/T) + 5.90462*einstein(3000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
