name: propylene-glycol
aliases: [C3H8O2, '1,2-Propanediol', pglycol, PG]
formula: C3H8O2
cas: 57-55-6
molar_mass: 76.09442 g/mol
Tc: 674 K
Pc: 72.91754 bar
Zc: 0.291745
omega: 0.719558
T_triple: 213 K
cp_ideal:
  formula: R*(3.84685 + 12.8119*einstein(1060/T) + 22.9334*einstein(1470/T) - 2.77669*einstein(2040/T))
  T_min: 213 K
  T_max: 680 K
source: CoolProp 8.1.0, equation Eisenbach-JPCRD-2021
