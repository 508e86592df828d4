name: parahydrogen
aliases: [parahyd]
formula: H2
cas: 1333-74-0p
molar_mass: 2.01588 g/mol
Tc: 32.93786 K
Pc: 12.85776 bar
Zc: 0.302233
omega: -0.218602
T_triple: 13.8033 K
cp_ideal:
  formula: R*(2.38886 + 0.612505*einstein(41.4/T) - 1.01391*einstein(60.7/T) + 0.887715*einstein(89/T)
    - 0.662251*einstein(131/T) + 0.53591*einstein(191/T) - 0.581548*einstein(281/T) + 1.79886*einstein(412/T)
    + 6.10134*einstein(604/T) - 13.5266*einstein(885/T) + 10.5182*einstein(1300/T) - 4.98861*einstein(1900/T)
    + 2.23312*einstein(2790/T) - 1.29266*einstein(4090/T) + 2.04803*einstein(6000/T))
  T_min: 13.8033 K
  T_max: 1000 K
source: CoolProp 8.1.0, equation Leachman-JPCRD-2009
