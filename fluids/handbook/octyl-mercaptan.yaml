name: octyl-mercaptan
aliases: [1-octanethiol, octane-1-thiol]
formula: C8H18S
cas: 111-88-6
molar_mass: 146.2935 g/mol
Tc: 667.3 K
Pc: 25.2277 bar
Zc: 0.2355
omega: 0.45022
T_triple: 223.95 K
cp_ideal:
  formula: R*(16.7761 + 7.9139*einstein(819/T) + 28.5321*einstein(1590/T) + 15.3626*einstein(3090/T)
    + 13.9781*einstein(6000/T))
  T_min: 273 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
