# Written by `make pairs`. Each deviation is on points that were not fitted.
source: fitted to the mixture model of CoolProp 8.1.0, not to measurements
pairs:
  1-butene/acetone: {g12: 358.35 + 0.22129*T, g21: 393.89 - 1.0085*T, fit: {T_min: 230.61 K, T_max: 472.53 K, n: 45, missed: 0, AAD_P_pct: 0.68}}
  1-butene/butane: {kij: 0.0026979, fit: {T_min: 230.61 K, T_max: 395.37 K, n: 48, missed: 0, AAD_P_pct: 0.32}}
  acetone/benzene: {kij: 0.024466, fit: {T_min: 279.46 K, T_max: 522.68 K, n: 47, missed: 0, AAD_P_pct: 0.48}}
  acetone/cyclohexane: {g12: 601.73 - 1.3795*T, g21: 538.04 + 0.10961*T, fit: {T_min: 279.47 K, T_max: 514.85 K, n: 46, missed: 0, AAD_P_pct: 0.43}}
  acetone/decane: {kij: 0.072896, fit: {T_min: 279.46 K, T_max: 574.46 K, n: 45, missed: 0, AAD_P_pct: 3.4}}
  acetone/dimethyl-carbonate: {kij: 0.0025096, fit: {T_min: 279.46 K, T_max: 518.01 K, n: 47, missed: 0, AAD_P_pct: 0.87}}
  acetone/dodecane: {kij: 0.045218, fit: {T_min: 279.46 K, T_max: 612.03 K, n: 41, missed: 0, AAD_P_pct: 7}}
  acetone/ethanol: {kij: 0.09026 - 21.793/T, fit: {T_min: 279.46 K, T_max: 478.68 K, n: 48, missed: 0, AAD_P_pct: 0.79}}
  acetone/heptane: {g12: 634.82 - 1.4594*T, g21: 555.86 - 0.13961*T, fit: {T_min: 279.46 K, T_max: 503.34 K, n: 48, missed: 0, AAD_P_pct: 0.47}}
  acetone/methanol: {kij: 0.045359 - 16.665/T, fit: {T_min: 279.46 K, T_max: 477.44 K, n: 48, missed: 0, AAD_P_pct: 0.88}}
  acetone/nonane: {g12: 571.72 - 2.0153*T, g21: 646.15 + 0.11886*T, fit: {T_min: 279.46 K, T_max: 552.93 K, n: 45, missed: 0, AAD_P_pct: 1}}
  acetone/p-xylene: {g12: 371.04 - 1.7122*T, g21: 126.43 + 1.0219*T, fit: {T_min: 286.4 K, T_max: 573.04 K, n: 44, missed: 0, AAD_P_pct: 0.34}}
  acetone/toluene: {kij: 0.039544, fit: {T_min: 279.46 K, T_max: 550.33 K, n: 46, missed: 0, AAD_P_pct: 1.3}}
  acetone/water: {g12: 305.24 + 1.5452*T, g21: 1019.1 - 3.7329*T, fit: {T_min: 279.46 K, T_max: 601.8 K, n: 35, missed: 0, AAD_P_pct: 0.51}}
  ammonia/benzene: {g12: 403.83 - 1.6595*T, g21: 547.02 - 0.0026364*T, fit: {T_min: 278.67 K, T_max: 522.68 K, n: 39, missed: 0, AAD_P_pct: 1.8}}
  ammonia/butane: {g12: 861.98 - 1.4348*T, g21: 1029.3 - 0.73751*T, fit: {T_min: 223.06 K, T_max: 395.37 K, n: 25, missed: 0, AAD_P_pct: 2.3}}
  ammonia/hexane: {kij: 0.31506 - 52.452/T, fit: {T_min: 223.06 K, T_max: 472.27 K, n: 28, missed: 0, AAD_P_pct: 10}}
  ammonia/m-xylene: {g12: 438.97 - 2.6285*T, g21: 513.12 + 0.55326*T, fit: {T_min: 259.09 K, T_max: 521.27 K, n: 34, missed: 0, AAD_P_pct: 3.9}}
  ammonia/pentane: {kij: 0.13527, fit: {T_min: 223.06 K, T_max: 436.82 K, n: 29, missed: 0, AAD_P_pct: 10}}
  argon/benzene: {kij: 0.12142, fit: {T_min: 278.67 K, T_max: 522.68 K, n: 18, missed: 0, AAD_P_pct: 6.3}}
  argon/butane: {kij: 0.10912, fit: {T_min: 178.55 K, T_max: 359.23 K, n: 23, missed: 0, AAD_P_pct: 9.1}}
  argon/carbon-dioxide: {kij: 0.10892, fit: {T_min: 216.59 K, T_max: 282.84 K, n: 19, missed: 0, AAD_P_pct: 2.1}}
  argon/cyclopentane: {kij: 0.12456, fit: {T_min: 214.92 K, T_max: 475.9 K, n: 22, missed: 0, AAD_P_pct: 12}}
  argon/krypton: {kij: 0.011217, fit: {T_min: 115.77 K, T_max: 194.82 K, n: 37, missed: 0, AAD_P_pct: 0.25}}
  argon/methane: {kij: 0.025799, fit: {T_min: 90.69 K, T_max: 177.22 K, n: 42, missed: 0, AAD_P_pct: 0.32}}
  argon/neopentane: {kij: 0.12031, fit: {T_min: 256.6 K, T_max: 403.38 K, n: 20, missed: 0, AAD_P_pct: 1.3}}
  argon/oxygen: {kij: 0.014439, fit: {T_min: 83.81 K, T_max: 143.78 K, n: 48, missed: 0, AAD_P_pct: 0.18}}
  argon/r22: {kij: 0.089383, fit: {T_min: 155.1 K, T_max: 343.44 K, n: 25, missed: 0, AAD_P_pct: 18}}
  benzene/d4: {kij: -0.14666 + 20.654/T, fit: {T_min: 309.11 K, T_max: 545.45 K, n: 47, missed: 0, AAD_P_pct: 3.9}}
  benzene/decane: {kij: -0.011555, fit: {T_min: 309.11 K, T_max: 574.46 K, n: 47, missed: 0, AAD_P_pct: 0.96}}
  benzene/dodecane: {kij: -0.029388, fit: {T_min: 309.11 K, T_max: 612.03 K, n: 44, missed: 0, AAD_P_pct: 3.5}}
  benzene/ethylbenzene: {kij: -0.016264, fit: {T_min: 309.11 K, T_max: 573.92 K, n: 45, missed: 0, AAD_P_pct: 0.34}}
  benzene/m-xylene: {kij: -0.00019631, fit: {T_min: 309.11 K, T_max: 573.71 K, n: 46, missed: 0, AAD_P_pct: 0.37}}
  benzene/nonane: {kij: 0.020361, fit: {T_min: 309.11 K, T_max: 552.93 K, n: 47, missed: 0, AAD_P_pct: 2.9}}
  benzene/o-xylene: {kij: 0.0036656, fit: {T_min: 309.11 K, T_max: 586.14 K, n: 45, missed: 0, AAD_P_pct: 3}}
  benzene/octane: {kij: -0.0006441, fit: {T_min: 309.11 K, T_max: 528.93 K, n: 48, missed: 0, AAD_P_pct: 0.59}}
  benzene/p-xylene: {kij: -0.004291, fit: {T_min: 309.11 K, T_max: 573.04 K, n: 47, missed: 0, AAD_P_pct: 0.41}}
  benzene/toluene: {kij: -0.0014552, fit: {T_min: 309.11 K, T_max: 550.33 K, n: 48, missed: 0, AAD_P_pct: 0.35}}
  butane/acetone: {g12: 446.79 + 0.20141*T, g21: 583.76 - 1.3209*T, fit: {T_min: 233.82 K, T_max: 472.53 K, n: 41, missed: 0, AAD_P_pct: 0.87}}
  butane/benzene: {kij: 0.0050096, fit: {T_min: 278.67 K, T_max: 522.68 K, n: 41, missed: 0, AAD_P_pct: 2}}
  butane/cis-2-butene: {kij: 0.005205, fit: {T_min: 233.82 K, T_max: 405.25 K, n: 48, missed: 0, AAD_P_pct: 0.29}}
  butane/cyclohexane: {kij: -0.027184, fit: {T_min: 279.47 K, T_max: 514.85 K, n: 41, missed: 0, AAD_P_pct: 2}}
  butane/decane: {kij: -0.023124 + 13.725/T, fit: {T_min: 259.43 K, T_max: 574.46 K, n: 37, missed: 0, AAD_P_pct: 1.9}}
  butane/heptane: {kij: -0.0045892 + 6.071/T, fit: {T_min: 233.82 K, T_max: 503.34 K, n: 43, missed: 0, AAD_P_pct: 0.86}}
  butane/hexane: {kij: -0.010874 + 4.9977/T, fit: {T_min: 233.82 K, T_max: 472.27 K, n: 44, missed: 0, AAD_P_pct: 0.51}}
  butane/isopentane: {kij: 0.0019731, fit: {T_min: 233.82 K, T_max: 428.13 K, n: 48, missed: 0, AAD_P_pct: 0.27}}
  butane/methyl-palmitate: {g12: 631.44 - 6.3026*T, g21: 342.43 + 5.3841*T, fit: {T_min: 317.1 K, T_max: 702.15 K, n: 32, missed: 0, AAD_P_pct: 8.8}}
  butane/nonane: {kij: 0.095449, fit: {T_min: 249.71 K, T_max: 552.93 K, n: 42, missed: 0, AAD_P_pct: 9.4}}
  butane/octane: {kij: -0.0087364 + 9.6918/T, fit: {T_min: 238.87 K, T_max: 528.93 K, n: 40, missed: 0, AAD_P_pct: 1.5}}
  butane/pentane: {kij: 0.0017233, fit: {T_min: 233.82 K, T_max: 436.82 K, n: 48, missed: 0, AAD_P_pct: 0.39}}
  butane/r113: {kij: 0.026443, fit: {T_min: 236.93 K, T_max: 453.11 K, n: 46, missed: 0, AAD_P_pct: 0.22}}
  butane/r1233zde: {kij: 0.048012, fit: {T_min: 233.82 K, T_max: 408.14 K, n: 48, missed: 0, AAD_P_pct: 0.46}}
  butane/r245fa: {kij: 0.19445 - 12.295/T, fit: {T_min: 233.82 K, T_max: 397.12 K, n: 44, missed: 0, AAD_P_pct: 0.76}}
  butane/trans-2-butene: {kij: 0.0050048, fit: {T_min: 233.82 K, T_max: 398.61 K, n: 48, missed: 0, AAD_P_pct: 0.3}}
  carbon-dioxide/1-butene: {kij: 0.16343 - 24.29/T, fit: {T_min: 216.59 K, T_max: 389.94 K, n: 39, missed: 0, AAD_P_pct: 1.7}}
  carbon-dioxide/acetone: {kij: 0.076263 - 19.798/T, fit: {T_min: 216.59 K, T_max: 429.88 K, n: 36, missed: 0, AAD_P_pct: 1.8}}
  carbon-dioxide/benzene: {kij: 0.097017, fit: {T_min: 278.67 K, T_max: 482.01 K, n: 29, missed: 0, AAD_P_pct: 5.4}}
  carbon-dioxide/butane: {kij: 0.12939, fit: {T_min: 216.59 K, T_max: 395.37 K, n: 38, missed: 0, AAD_P_pct: 3.1}}
  carbon-dioxide/carbonyl-sulfide: {kij: 0.12884 - 12.177/T, fit: {T_min: 216.59 K, T_max: 352.26 K, n: 42, missed: 0, AAD_P_pct: 1}}
  carbon-dioxide/cyclopentane: {kij: 0.22784 - 27.599/T, fit: {T_min: 216.59 K, T_max: 475.9 K, n: 35, missed: 0, AAD_P_pct: 4.3}}
  carbon-dioxide/decane: {kij: 0.069636, fit: {T_min: 259.43 K, T_max: 521.96 K, n: 27, missed: 0, AAD_P_pct: 12}}
  carbon-dioxide/diethyl-ether: {kij: 0.03743, fit: {T_min: 270 K, T_max: 407.62 K, n: 33, missed: 0, AAD_P_pct: 3.3}}
  carbon-dioxide/dimethyl-ether: {kij: -0.034262, fit: {T_min: 216.59 K, T_max: 372.35 K, n: 37, missed: 0, AAD_P_pct: 1.2}}
  carbon-dioxide/ethane: {kij: 0.15819 - 8.8257/T, fit: {T_min: 216.59 K, T_max: 283.95 K, n: 47, missed: 0, AAD_P_pct: 0.51}}
  carbon-dioxide/ethylbenzene: {kij: 0.10273, fit: {T_min: 259.19 K, T_max: 573.92 K, n: 28, missed: 0, AAD_P_pct: 12}}
  carbon-dioxide/heptane: {kij: 0.14029 - 16.36/T, fit: {T_min: 227.31 K, T_max: 457.34 K, n: 31, missed: 0, AAD_P_pct: 4}}
  carbon-dioxide/hexane: {kij: 0.087636, fit: {T_min: 216.59 K, T_max: 429.66 K, n: 35, missed: 0, AAD_P_pct: 11}}
  carbon-dioxide/hydrogen-sulfide: {kij: 0.11644 - 6.6852/T, fit: {T_min: 216.59 K, T_max: 346.98 K, n: 41, missed: 0, AAD_P_pct: 0.67}}
  carbon-dioxide/isobutane: {kij: 0.17733 - 19.681/T, fit: {T_min: 216.59 K, T_max: 379.26 K, n: 40, missed: 0, AAD_P_pct: 1.8}}
  carbon-dioxide/isopentane: {kij: 0.18759 - 21.598/T, fit: {T_min: 216.59 K, T_max: 392.87 K, n: 36, missed: 0, AAD_P_pct: 4.2}}
  carbon-dioxide/neopentane: {kij: 0.10391, fit: {T_min: 256.6 K, T_max: 403.38 K, n: 36, missed: 0, AAD_P_pct: 4.5}}
  carbon-dioxide/nonane: {kij: 0.053257, fit: {T_min: 249.71 K, T_max: 502.39 K, n: 30, missed: 0, AAD_P_pct: 10}}
  carbon-dioxide/novec649: {kij: -0.032674, fit: {T_min: 216.59 K, T_max: 378.5 K, n: 33, missed: 0, AAD_P_pct: 16}}
  carbon-dioxide/o-xylene: {kij: 0.091804, fit: {T_min: 264.71 K, T_max: 532.57 K, n: 28, missed: 0, AAD_P_pct: 10}}
  carbon-dioxide/octane: {kij: 0.096293, fit: {T_min: 238.87 K, T_max: 480.59 K, n: 32, missed: 0, AAD_P_pct: 11}}
  carbon-dioxide/p-xylene: {kij: 0.091142, fit: {T_min: 286.4 K, T_max: 525.26 K, n: 28, missed: 0, AAD_P_pct: 7.8}}
  carbon-dioxide/pentane: {kij: 0.082435, fit: {T_min: 216.59 K, T_max: 400.12 K, n: 36, missed: 0, AAD_P_pct: 6.6}}
  carbon-dioxide/perfluorobutane: {kij: 0.074182, fit: {T_min: 216.59 K, T_max: 359.28 K, n: 40, missed: 0, AAD_P_pct: 5.5}}
  carbon-dioxide/propane: {kij: 0.19219 - 18.386/T, fit: {T_min: 216.59 K, T_max: 344 K, n: 42, missed: 0, AAD_P_pct: 1.5}}
  carbon-dioxide/propylene: {kij: 0.17339 - 20.178/T, fit: {T_min: 216.59 K, T_max: 338.72 K, n: 43, missed: 0, AAD_P_pct: 1.2}}
  carbon-dioxide/r1233zde: {kij: 0.08631 - 18.153/T, fit: {T_min: 216.59 K, T_max: 408.14 K, n: 35, missed: 0, AAD_P_pct: 1}}
  carbon-dioxide/r1234yf: {kij: 0.028113, fit: {T_min: 216.59 K, T_max: 342.1 K, n: 43, missed: 0, AAD_P_pct: 3.5}}
  carbon-dioxide/r1234zee: {kij: 0.044783, fit: {T_min: 216.59 K, T_max: 355.74 K, n: 41, missed: 0, AAD_P_pct: 1.7}}
  carbon-dioxide/r123: {kij: 0.041264 - 17.117/T, fit: {T_min: 216.59 K, T_max: 390.14 K, n: 35, missed: 0, AAD_P_pct: 1.8}}
  carbon-dioxide/r1243zf: {kij: 0.072337 - 18.039/T, fit: {T_min: 216.59 K, T_max: 350.54 K, n: 40, missed: 0, AAD_P_pct: 1.2}}
  carbon-dioxide/r124: {kij: 0.0040041, fit: {T_min: 216.59 K, T_max: 367.75 K, n: 39, missed: 0, AAD_P_pct: 2.9}}
  carbon-dioxide/r125: {kij: 0.08617 - 12.648/T, fit: {T_min: 216.59 K, T_max: 315.43 K, n: 45, missed: 0, AAD_P_pct: 0.95}}
  carbon-dioxide/r12: {kij: 0.14095 - 19.639/T, fit: {T_min: 216.59 K, T_max: 358.16 K, n: 41, missed: 0, AAD_P_pct: 1}}
  carbon-dioxide/r134a: {kij: 0.0019612, fit: {T_min: 216.59 K, T_max: 348.02 K, n: 40, missed: 0, AAD_P_pct: 2.3}}
  carbon-dioxide/r13i1: {kij: 0.16401 - 27.035/T, fit: {T_min: 216.59 K, T_max: 368.69 K, n: 41, missed: 0, AAD_P_pct: 1}}
  carbon-dioxide/r142b: {kij: 0.0070998, fit: {T_min: 216.59 K, T_max: 381.54 K, n: 37, missed: 0, AAD_P_pct: 3.3}}
  carbon-dioxide/r143a: {kij: 0.0079726, fit: {T_min: 216.59 K, T_max: 321.65 K, n: 45, missed: 0, AAD_P_pct: 2.3}}
  carbon-dioxide/r152a: {kij: 0.065314 - 12.592/T, fit: {T_min: 216.59 K, T_max: 359.36 K, n: 40, missed: 0, AAD_P_pct: 0.22}}
  carbon-dioxide/r161: {kij: 0.049658 - 10.266/T, fit: {T_min: 216.59 K, T_max: 348.98 K, n: 37, missed: 0, AAD_P_pct: 0.23}}
  carbon-dioxide/r227ea: {kij: 0.042294 - 12.515/T, fit: {T_min: 216.59 K, T_max: 348.66 K, n: 40, missed: 0, AAD_P_pct: 0.84}}
  carbon-dioxide/r22: {kij: -0.013584, fit: {T_min: 216.59 K, T_max: 343.44 K, n: 40, missed: 0, AAD_P_pct: 1.2}}
  carbon-dioxide/r32: {kij: 0.036633 - 5.4378/T, fit: {T_min: 216.59 K, T_max: 326.67 K, n: 44, missed: 0, AAD_P_pct: 0.35}}
  carbon-dioxide/r365mfc: {g12: 354.56 + 1.6084*T, g21: -98.471 + 0.017613*T, fit: {T_min: 239 K, T_max: 396.34 K, n: 33, missed: 0, AAD_P_pct: 2.6}}
  carbon-dioxide/r41: {kij: -0.0083897, fit: {T_min: 216.59 K, T_max: 295.07 K, n: 48, missed: 0, AAD_P_pct: 0.3}}
  carbon-dioxide/sulfur-dioxide: {kij: 0.018719, fit: {T_min: 216.59 K, T_max: 400.5 K, n: 38, missed: 0, AAD_P_pct: 1}}
  carbon-dioxide/toluene: {kij: 0.089096, fit: {T_min: 248.53 K, T_max: 500.03 K, n: 33, missed: 0, AAD_P_pct: 7.7}}
  carbon-dioxide/undecane: {kij: 0.078708, fit: {T_min: 268.3 K, T_max: 539.79 K, n: 27, missed: 0, AAD_P_pct: 12}}
  carbon-monoxide/argon: {kij: -0.03107 + 4.2638/T, fit: {T_min: 83.81 K, T_max: 140.14 K, n: 45, missed: 0, AAD_P_pct: 0.57}}
  carbon-monoxide/benzene: {kij: 9.2456e-05, fit: {T_min: 278.67 K, T_max: 482.01 K, n: 17, missed: 0, AAD_P_pct: 9.9}}
  carbon-monoxide/butane: {kij: 0.4341, fit: {T_min: 178.55 K, T_max: 395.37 K, n: 14, missed: 0, AAD_P_pct: 10}}
  carbon-monoxide/carbon-dioxide: {kij: -0.069541, fit: {T_min: 216.59 K, T_max: 282.84 K, n: 18, missed: 0, AAD_P_pct: 4}}
  carbon-monoxide/cyclohexane: {kij: 0.014561, fit: {T_min: 279.47 K, T_max: 475.62 K, n: 17, missed: 0, AAD_P_pct: 6}}
  carbon-monoxide/decane: {kij: 0.089702, fit: {T_min: 259.43 K, T_max: 574.46 K, n: 20, missed: 0, AAD_P_pct: 7.2}}
  carbon-monoxide/dodecane: {kij: 0.040864, fit: {T_min: 276.4 K, T_max: 556.09 K, n: 20, missed: 0, AAD_P_pct: 15}}
  carbon-monoxide/ethane: {kij: 0.017596, fit: {T_min: 128.24 K, T_max: 283.95 K, n: 25, missed: 1, AAD_P_pct: 11}}
  carbon-monoxide/ethanol: {kij: -0.26061, fit: {T_min: 216.18 K, T_max: 478.68 K, n: 17, missed: 0, AAD_P_pct: 11}}
  carbon-monoxide/ethylene: {kij: -0.0048271, fit: {T_min: 118.59 K, T_max: 262.59 K, n: 30, missed: 0, AAD_P_pct: 16}}
  carbon-monoxide/hexane: {kij: 1.1943, fit: {T_min: 342.78 K, T_max: 472.27 K, n: 5, missed: 0, AAD_P_pct: 9.7}}
  carbon-monoxide/hydrogen-sulfide: {kij: 0.056807, fit: {T_min: 187.7 K, T_max: 346.98 K, n: 13, missed: 0, AAD_P_pct: 4.7}}
  carbon-monoxide/isobutane: {kij: 0.38829, fit: {T_min: 171.28 K, T_max: 379.26 K, n: 16, missed: 0, AAD_P_pct: 11}}
  carbon-monoxide/isopentane: {kij: 0.65959, fit: {T_min: 232.48 K, T_max: 428.13 K, n: 10, missed: 0, AAD_P_pct: 7.9}}
  carbon-monoxide/m-xylene: {kij: 0.1644, fit: {T_min: 259.09 K, T_max: 573.71 K, n: 15, missed: 0, AAD_P_pct: 4.1}}
  carbon-monoxide/methane: {kij: 0.010059, fit: {T_min: 90.69 K, T_max: 177.22 K, n: 39, missed: 0, AAD_P_pct: 2.4}}
  carbon-monoxide/p-xylene: {kij: 0.022115, fit: {T_min: 286.4 K, T_max: 573.04 K, n: 16, missed: 0, AAD_P_pct: 5.2}}
  carbon-monoxide/pentane: {kij: 0.77483, fit: {T_min: 277.12 K, T_max: 436.82 K, n: 8, missed: 0, AAD_P_pct: 7.7}}
  carbon-monoxide/propane: {kij: 0.028485, fit: {T_min: 155.35 K, T_max: 344 K, n: 22, missed: 0, AAD_P_pct: 5.1}}
  cis-2-butene/acetone: {g12: 377.1 + 0.18514*T, g21: 346.5 - 0.87069*T, fit: {T_min: 239.66 K, T_max: 472.53 K, n: 45, missed: 0, AAD_P_pct: 0.6}}
  cis-2-butene/ethanol: {g12: 1074.1 - 0.74341*T, g21: 460.79 - 1.1257*T, fit: {T_min: 239.66 K, T_max: 478.68 K, n: 34, missed: 0, AAD_P_pct: 1.7}}
  cis-2-butene/methanol: {g12: 888.48 + 0.18135*T, g21: 882.14 - 2.1841*T, fit: {T_min: 239.66 K, T_max: 477.44 K, n: 26, missed: 0, AAD_P_pct: 1.2}}
  cyclohexane/benzene: {kij: 0.025715, fit: {T_min: 304.48 K, T_max: 522.68 K, n: 48, missed: 0, AAD_P_pct: 0.2}}
  cyclohexane/dimethyl-carbonate: {g12: 508.7 + 0.021448*T, g21: 612.39 - 1.188*T, fit: {T_min: 304.48 K, T_max: 518.01 K, n: 48, missed: 0, AAD_P_pct: 0.19}}
  cyclohexane/dodecane: {kij: -0.067304 + 14.569/T, fit: {T_min: 304.48 K, T_max: 612.03 K, n: 44, missed: 0, AAD_P_pct: 1.3}}
  cyclohexane/ethylbenzene: {kij: 0.020723, fit: {T_min: 304.48 K, T_max: 573.92 K, n: 48, missed: 0, AAD_P_pct: 0.57}}
  cyclohexane/m-xylene: {kij: 0.024139, fit: {T_min: 304.48 K, T_max: 573.71 K, n: 48, missed: 0, AAD_P_pct: 0.33}}
  cyclohexane/nonane: {kij: -0.011136, fit: {T_min: 304.48 K, T_max: 552.93 K, n: 48, missed: 0, AAD_P_pct: 1.3}}
  cyclohexane/o-xylene: {kij: 0.030278, fit: {T_min: 304.48 K, T_max: 586.14 K, n: 47, missed: 0, AAD_P_pct: 0.41}}
  cyclohexane/octane: {kij: -0.0083916, fit: {T_min: 304.48 K, T_max: 528.93 K, n: 48, missed: 0, AAD_P_pct: 0.42}}
  cyclohexane/p-xylene: {kij: 0.025003, fit: {T_min: 304.48 K, T_max: 573.04 K, n: 48, missed: 0, AAD_P_pct: 0.34}}
  cyclohexane/toluene: {kij: 0.021131, fit: {T_min: 304.48 K, T_max: 550.33 K, n: 48, missed: 0, AAD_P_pct: 0.3}}
  cyclopentane/d4: {kij: -0.16934 + 28.425/T, fit: {T_min: 290.25 K, T_max: 545.45 K, n: 44, missed: 0, AAD_P_pct: 0.95}}
  cyclopentane/ethanol: {g12: 6.8496*T - 0.0091122*T^2, g21: 1.7326*T - 0.0045684*T^2, fit: {T_min: 281.45 K, T_max: 478.68 K, n: 35, missed: 0, AAD_P_pct: 2.9}}
  decane/dodecane: {kij: -0.022979 + 8.9641/T, fit: {T_min: 339.73 K, T_max: 612.03 K, n: 48, missed: 0, AAD_P_pct: 0.47}}
  decane/o-xylene: {kij: -0.043386 + 8.1407/T, fit: {T_min: 339.73 K, T_max: 586.14 K, n: 47, missed: 0, AAD_P_pct: 0.35}}
  decane/water: {g12: 2215.7 + 0.02976*T, g21: 4197.4 - 6.7816*T, fit: {T_min: 470.77 K, T_max: 601.8 K, n: 6, missed: 0, AAD_P_pct: 3.9}}
  deuterium/neon: {kij: 0.21488 - 1.0599/T, fit: {T_min: 24.56 K, T_max: 41.29 K, n: 34, missed: 0, AAD_P_pct: 0.75}}
  diethyl-ether/acetone: {g12: 173.61 + 1.0984*T, g21: 179.58 - 1.2213*T, fit: {T_min: 270 K, T_max: 472.53 K, n: 47, missed: 0, AAD_P_pct: 0.25}}
  diethyl-ether/benzene: {kij: -0.031926 + 4.5411/T, fit: {T_min: 278.67 K, T_max: 522.68 K, n: 43, missed: 0, AAD_P_pct: 0.37}}
  diethyl-ether/ethanol: {g12: 2.7158*T - 0.0035084*T^2, g21: -0.21415*T - 0.00062136*T^2, fit: {T_min: 270 K, T_max: 478.68 K, n: 47, missed: 0, AAD_P_pct: 0.52}}
  diethyl-ether/hexane: {kij: 0.016596, fit: {T_min: 270 K, T_max: 472.27 K, n: 48, missed: 0, AAD_P_pct: 0.72}}
  diethyl-ether/methanol: {g12: 285.27 + 1.0872*T, g21: 427.74 - 1.941*T, fit: {T_min: 270 K, T_max: 477.44 K, n: 45, missed: 0, AAD_P_pct: 0.27}}
  diethyl-ether/water: {g12: 662.79 + 1.4797*T, g21: 2294.6 - 5.8187*T, fit: {T_min: 327.93 K, T_max: 601.8 K, n: 15, missed: 0, AAD_P_pct: 0.88}}
  dimethyl-carbonate/benzene: {kij: 0.024274, fit: {T_min: 306.35 K, T_max: 522.68 K, n: 48, missed: 0, AAD_P_pct: 0.32}}
  dimethyl-carbonate/decane: {g12: 736.66 - 2.1112*T, g21: 842.89 + 0.034888*T, fit: {T_min: 306.35 K, T_max: 574.46 K, n: 43, missed: 0, AAD_P_pct: 0.92}}
  dimethyl-carbonate/nonane: {g12: 828.55 - 1.6851*T, g21: 505.04 + 0.050304*T, fit: {T_min: 306.35 K, T_max: 552.93 K, n: 48, missed: 0, AAD_P_pct: 1}}
  dimethyl-carbonate/octane: {g12: 770.29 - 1.722*T, g21: 534.6 + 0.093959*T, fit: {T_min: 306.35 K, T_max: 528.93 K, n: 48, missed: 0, AAD_P_pct: 0.38}}
  dimethyl-ether/1-butene: {kij: 0.020952, fit: {T_min: 220.21 K, T_max: 389.94 K, n: 48, missed: 0, AAD_P_pct: 0.27}}
  dimethyl-ether/butane: {kij: 0.042785, fit: {T_min: 220.21 K, T_max: 395.37 K, n: 48, missed: 0, AAD_P_pct: 0.66}}
  dimethyl-ether/ethanol: {g12: 2.1313*T - 0.0041399*T^2, g21: -0.5546*T + 0.0013849*T^2, fit: {T_min: 220.21 K, T_max: 478.68 K, n: 44, missed: 0, AAD_P_pct: 0.5}}
  dimethyl-ether/hexane: {kij: 0.056061 - 3.4356/T, fit: {T_min: 220.21 K, T_max: 472.27 K, n: 43, missed: 0, AAD_P_pct: 1.2}}
  dimethyl-ether/isobutane: {kij: 0.038711, fit: {T_min: 220.21 K, T_max: 379.26 K, n: 48, missed: 0, AAD_P_pct: 0.72}}
  dimethyl-ether/methanol: {g12: 1.8894*T - 0.0020631*T^2, g21: 0.13993*T - 0.0011794*T^2, fit: {T_min: 220.21 K, T_max: 477.44 K, n: 44, missed: 0, AAD_P_pct: 0.56}}
  dimethyl-ether/pentane: {kij: 0.0073044, fit: {T_min: 220.21 K, T_max: 436.82 K, n: 45, missed: 0, AAD_P_pct: 7.5}}
  dimethyl-ether/r236ea: {kij: -0.16281 + 11.942/T, fit: {T_min: 243 K, T_max: 383.54 K, n: 47, missed: 0, AAD_P_pct: 0.4}}
  dimethyl-ether/r40: {kij: -0.027231, fit: {T_min: 230 K, T_max: 389.32 K, n: 48, missed: 0, AAD_P_pct: 0.33}}
  ethane/acetone: {kij: 0.13238, fit: {T_min: 213.4 K, T_max: 472.53 K, n: 29, missed: 0, AAD_P_pct: 4}}
  ethane/benzene: {kij: -0.010359 + 16.515/T, fit: {T_min: 278.67 K, T_max: 522.68 K, n: 31, missed: 0, AAD_P_pct: 2}}
  ethane/butane: {kij: 0.0018334, fit: {T_min: 178.55 K, T_max: 395.37 K, n: 39, missed: 0, AAD_P_pct: 0.89}}
  ethane/cyclohexane: {kij: 0.020724, fit: {T_min: 279.47 K, T_max: 475.62 K, n: 29, missed: 0, AAD_P_pct: 2.7}}
  ethane/decane: {kij: 0.020962, fit: {T_min: 259.43 K, T_max: 521.96 K, n: 30, missed: 0, AAD_P_pct: 6.7}}
  ethane/dodecane: {kij: 0.0048726, fit: {T_min: 276.4 K, T_max: 612.03 K, n: 29, missed: 0, AAD_P_pct: 11}}
  ethane/heptane: {kij: -0.041767 + 16.276/T, fit: {T_min: 227.31 K, T_max: 457.34 K, n: 34, missed: 0, AAD_P_pct: 4.1}}
  ethane/hexane: {kij: -0.071898 + 21.02/T, fit: {T_min: 213.28 K, T_max: 429.11 K, n: 34, missed: 0, AAD_P_pct: 1.7}}
  ethane/hydrogen-chloride: {g12: 289.98 + 0.01211*T, g21: 343.59 - 1.1064*T, fit: {T_min: 167.93 K, T_max: 301.95 K, n: 45, missed: 0, AAD_P_pct: 0.2}}
  ethane/hydrogen-sulfide: {g12: 348.82 - 0.17054*T, g21: 424.7 - 1.1196*T, fit: {T_min: 187.7 K, T_max: 346.98 K, n: 40, missed: 0, AAD_P_pct: 0.4}}
  ethane/isobutane: {kij: -0.010861, fit: {T_min: 171.28 K, T_max: 379.26 K, n: 39, missed: 0, AAD_P_pct: 1.5}}
  ethane/isopentane: {kij: 0.070353, fit: {T_min: 193.35 K, T_max: 428.13 K, n: 38, missed: 0, AAD_P_pct: 5.6}}
  ethane/m-xylene: {kij: -0.0024171 + 9.8079/T, fit: {T_min: 259.09 K, T_max: 521.27 K, n: 30, missed: 0, AAD_P_pct: 1.5}}
  ethane/octane: {kij: -0.054339 + 24.156/T, fit: {T_min: 238.87 K, T_max: 528.93 K, n: 34, missed: 0, AAD_P_pct: 2.6}}
  ethane/pentane: {kij: -0.0050826 + 5.0692/T, fit: {T_min: 197.27 K, T_max: 436.82 K, n: 37, missed: 0, AAD_P_pct: 0.45}}
  ethane/perfluorobutane: {kij: 0.085668 + 8.8231/T, fit: {T_min: 167.93 K, T_max: 359.28 K, n: 41, missed: 0, AAD_P_pct: 3.7}}
  ethane/propane: {kij: -0.0049384, fit: {T_min: 167.93 K, T_max: 344 K, n: 43, missed: 0, AAD_P_pct: 0.52}}
  ethane/propylene: {kij: 0.0089233, fit: {T_min: 167.93 K, T_max: 338.72 K, n: 45, missed: 0, AAD_P_pct: 0.39}}
  ethane/r1234zee: {g12: 250.76 - 1.658*T, g21: 294.22 + 0.51301*T, fit: {T_min: 168.62 K, T_max: 355.74 K, n: 44, missed: 0, AAD_P_pct: 0.9}}
  ethane/r218: {kij: 0.11534, fit: {T_min: 167.93 K, T_max: 320.87 K, n: 45, missed: 0, AAD_P_pct: 2.2}}
  ethane/toluene: {kij: -0.0063049 + 13.595/T, fit: {T_min: 248.53 K, T_max: 500.03 K, n: 32, missed: 0, AAD_P_pct: 2.8}}
  ethane/undecane: {kij: 0.015172, fit: {T_min: 268.3 K, T_max: 539.79 K, n: 29, missed: 0, AAD_P_pct: 13}}
  ethanol/benzene: {g12: 328.68 - 0.85145*T, g21: 790.14 - 0.16768*T, fit: {T_min: 283.09 K, T_max: 522.68 K, n: 42, missed: 0, AAD_P_pct: 0.47}}
  ethanol/cyclohexane: {g12: 589.01 - 1.341*T, g21: 778.87 - 0.033846*T, fit: {T_min: 283.09 K, T_max: 514.85 K, n: 40, missed: 0, AAD_P_pct: 0.35}}
  ethanol/decane: {g12: 294.07 - 1.8973*T, g21: 1443 - 0.5139*T, fit: {T_min: 283.09 K, T_max: 574.46 K, n: 33, missed: 0, AAD_P_pct: 2.3}}
  ethanol/dimethyl-carbonate: {kij: 0.15345 - 25.902/T, fit: {T_min: 283.09 K, T_max: 518.01 K, n: 48, missed: 0, AAD_P_pct: 0.7}}
  ethanol/ethylbenzene: {g12: 447.39 - 1.172*T, g21: 811.97 - 0.11274*T, fit: {T_min: 283.09 K, T_max: 573.92 K, n: 41, missed: 0, AAD_P_pct: 1.1}}
  ethanol/heptane: {g12: 850.8 - 2.7199*T, g21: 902.87 + 0.38906*T, fit: {T_min: 283.09 K, T_max: 503.34 K, n: 40, missed: 0, AAD_P_pct: 0.53}}
  ethanol/mm: {g12: 708.63 - 3.3208*T, g21: 712.81 + 0.96237*T, fit: {T_min: 283.09 K, T_max: 482.39 K, n: 46, missed: 0, AAD_P_pct: 0.55}}
  ethanol/nonane: {g12: 331.41 - 1.3041*T, g21: 1238.3 - 0.62275*T, fit: {T_min: 283.09 K, T_max: 552.93 K, n: 37, missed: 0, AAD_P_pct: 1.5}}
  ethanol/o-xylene: {g12: 410.64 - 1.3201*T, g21: 795.79 + 0.047708*T, fit: {T_min: 283.09 K, T_max: 586.14 K, n: 41, missed: 0, AAD_P_pct: 1.1}}
  ethanol/octane: {g12: 834.12 - 2.8183*T, g21: 968.83 + 0.3391*T, fit: {T_min: 283.09 K, T_max: 528.93 K, n: 38, missed: 0, AAD_P_pct: 1.3}}
  ethanol/p-xylene: {g12: 490.73 - 1.9006*T, g21: 806.18 + 0.51799*T, fit: {T_min: 286.4 K, T_max: 573.04 K, n: 40, missed: 0, AAD_P_pct: 0.95}}
  ethanol/toluene: {g12: 496.69 - 1.2947*T, g21: 730.12 + 0.056496*T, fit: {T_min: 283.09 K, T_max: 550.33 K, n: 42, missed: 0, AAD_P_pct: 0.54}}
  ethanol/water: {g12: -550.24 + 3.0507*T, g21: 986.75 - 2.7354*T, fit: {T_min: 283.09 K, T_max: 601.8 K, n: 43, missed: 1, AAD_P_pct: 1.2}}
  ethylbenzene/o-xylene: {kij: 0.00098613, fit: {T_min: 339.42 K, T_max: 586.14 K, n: 48, missed: 0, AAD_P_pct: 0.56}}
  ethylene/1-butene: {kij: -0.0036029 + 1.6763/T, fit: {T_min: 176.1 K, T_max: 389.94 K, n: 38, missed: 0, AAD_P_pct: 0.26}}
  ethylene/acetone: {kij: 0.049156, fit: {T_min: 213.4 K, T_max: 472.53 K, n: 34, missed: 0, AAD_P_pct: 2.3}}
  ethylene/butane: {kij: 0.0087274, fit: {T_min: 178.55 K, T_max: 395.37 K, n: 37, missed: 0, AAD_P_pct: 7}}
  ethylene/carbon-dioxide: {kij: 0.05237, fit: {T_min: 216.59 K, T_max: 282.84 K, n: 44, missed: 0, AAD_P_pct: 0.2}}
  ethylene/cyclohexane: {kij: -0.00011775 + 12.143/T, fit: {T_min: 279.47 K, T_max: 475.62 K, n: 28, missed: 0, AAD_P_pct: 1.4}}
  ethylene/decane: {kij: 0.033283, fit: {T_min: 259.43 K, T_max: 521.96 K, n: 28, missed: 0, AAD_P_pct: 12}}
  ethylene/diethyl-ether: {kij: -0.035176 + 10.677/T, fit: {T_min: 270 K, T_max: 435.15 K, n: 32, missed: 0, AAD_P_pct: 0.78}}
  ethylene/ethane: {kij: 0.010632, fit: {T_min: 155.29 K, T_max: 283.95 K, n: 48, missed: 0, AAD_P_pct: 0.5}}
  ethylene/ethanol: {g12: 741.98 - 2.5031*T, g21: -296.16 + 1.9135*T, fit: {T_min: 216.18 K, T_max: 478.68 K, n: 28, missed: 0, AAD_P_pct: 1.2}}
  ethylene/heptane: {kij: -0.015615 + 9.2519/T, fit: {T_min: 227.31 K, T_max: 503.34 K, n: 31, missed: 0, AAD_P_pct: 1.9}}
  ethylene/hexane: {kij: 0.01198 + 5.0411/T, fit: {T_min: 213.28 K, T_max: 429.11 K, n: 35, missed: 0, AAD_P_pct: 1.1}}
  ethylene/isobutane: {kij: -0.014372, fit: {T_min: 171.28 K, T_max: 379.26 K, n: 38, missed: 0, AAD_P_pct: 1.1}}
  ethylene/nonane: {kij: 0.022578, fit: {T_min: 249.71 K, T_max: 502.39 K, n: 29, missed: 0, AAD_P_pct: 4.4}}
  ethylene/octane: {kij: 0.024162, fit: {T_min: 238.87 K, T_max: 480.59 K, n: 31, missed: 0, AAD_P_pct: 4.9}}
  ethylene/perfluorobutane: {kij: 0.16612, fit: {T_min: 162.26 K, T_max: 359.28 K, n: 34, missed: 0, AAD_P_pct: 4.8}}
  ethylene/propane: {kij: 0.018483, fit: {T_min: 155.35 K, T_max: 344 K, n: 41, missed: 0, AAD_P_pct: 0.56}}
  ethylene/propylene: {kij: 0.0092559, fit: {T_min: 155.29 K, T_max: 338.72 K, n: 41, missed: 0, AAD_P_pct: 0.43}}
  ethylene/xenon: {kij: 0.022893, fit: {T_min: 161.4 K, T_max: 269.45 K, n: 48, missed: 0, AAD_P_pct: 0.2}}
  heavy-water/water: {kij: -0.0066081, fit: {T_min: 354.12 K, T_max: 601.8 K, n: 48, missed: 0, AAD_P_pct: 0.56}}
  heptane/benzene: {kij: 0.005641, fit: {T_min: 297.67 K, T_max: 522.68 K, n: 48, missed: 0, AAD_P_pct: 0.4}}
  heptane/cyclohexane: {kij: -0.0056635, fit: {T_min: 297.67 K, T_max: 514.85 K, n: 48, missed: 0, AAD_P_pct: 0.34}}
  heptane/decane: {kij: 0.01669, fit: {T_min: 297.67 K, T_max: 574.46 K, n: 46, missed: 0, AAD_P_pct: 0.91}}
  heptane/dimethyl-carbonate: {g12: 564.03 - 0.11425*T, g21: 697.12 - 1.4331*T, fit: {T_min: 297.67 K, T_max: 518.01 K, n: 48, missed: 0, AAD_P_pct: 0.26}}
  heptane/dodecane: {kij: -0.029247 + 10.602/T, fit: {T_min: 297.67 K, T_max: 612.03 K, n: 43, missed: 0, AAD_P_pct: 1.3}}
  heptane/ethylbenzene: {kij: 0.0094798, fit: {T_min: 297.67 K, T_max: 573.92 K, n: 46, missed: 0, AAD_P_pct: 0.43}}
  heptane/m-xylene: {kij: 0.0068006, fit: {T_min: 297.67 K, T_max: 573.71 K, n: 47, missed: 0, AAD_P_pct: 0.32}}
  heptane/nonane: {kij: 0.0080989, fit: {T_min: 297.67 K, T_max: 552.93 K, n: 48, missed: 0, AAD_P_pct: 0.52}}
  heptane/o-xylene: {kij: 0.006015, fit: {T_min: 297.67 K, T_max: 586.14 K, n: 46, missed: 0, AAD_P_pct: 0.37}}
  heptane/octane: {kij: 0.0035702, fit: {T_min: 297.67 K, T_max: 528.93 K, n: 48, missed: 0, AAD_P_pct: 0.4}}
  heptane/p-xylene: {kij: 0.0066267, fit: {T_min: 297.67 K, T_max: 573.04 K, n: 47, missed: 0, AAD_P_pct: 0.29}}
  heptane/toluene: {kij: 0.0060377, fit: {T_min: 297.67 K, T_max: 550.33 K, n: 47, missed: 0, AAD_P_pct: 0.44}}
  hexane/acetone: {g12: 524.52 + 0.098055*T, g21: 653.04 - 1.5963*T, fit: {T_min: 279.3 K, T_max: 472.53 K, n: 48, missed: 0, AAD_P_pct: 0.25}}
  hexane/benzene: {kij: 0.01157, fit: {T_min: 279.3 K, T_max: 522.68 K, n: 47, missed: 0, AAD_P_pct: 0.41}}
  hexane/cyclohexane: {kij: -0.0023064, fit: {T_min: 279.47 K, T_max: 514.85 K, n: 47, missed: 0, AAD_P_pct: 0.32}}
  hexane/decane: {kij: -0.021605 + 5.587/T, fit: {T_min: 279.3 K, T_max: 574.46 K, n: 44, missed: 0, AAD_P_pct: 0.47}}
  hexane/dimethyl-carbonate: {g12: 547.74 - 0.17348*T, g21: 617.95 - 1.1979*T, fit: {T_min: 279.3 K, T_max: 518.01 K, n: 45, missed: 0, AAD_P_pct: 0.29}}
  hexane/ethanol: {g12: 873.24 + 0.3655*T, g21: 765 - 2.3947*T, fit: {T_min: 279.3 K, T_max: 478.68 K, n: 40, missed: 0, AAD_P_pct: 0.62}}
  hexane/ethylbenzene: {kij: 0.012375, fit: {T_min: 279.3 K, T_max: 573.92 K, n: 45, missed: 0, AAD_P_pct: 0.41}}
  hexane/heptane: {kij: 0.0039764, fit: {T_min: 279.3 K, T_max: 503.34 K, n: 48, missed: 0, AAD_P_pct: 0.37}}
  hexane/m-xylene: {kij: 0.0088193, fit: {T_min: 279.3 K, T_max: 573.71 K, n: 45, missed: 0, AAD_P_pct: 3.2}}
  hexane/mm: {kij: -0.048927 + 7.0986/T, fit: {T_min: 279.3 K, T_max: 482.39 K, n: 48, missed: 0, AAD_P_pct: 0.63}}
  hexane/nonane: {kij: -0.06767, fit: {T_min: 279.3 K, T_max: 552.93 K, n: 45, missed: 0, AAD_P_pct: 3.7}}
  hexane/o-xylene: {kij: -0.00063331, fit: {T_min: 279.3 K, T_max: 586.14 K, n: 44, missed: 0, AAD_P_pct: 0.6}}
  hexane/octane: {kij: 0.01033, fit: {T_min: 279.3 K, T_max: 528.93 K, n: 48, missed: 0, AAD_P_pct: 0.54}}
  hexane/p-xylene: {kij: 0.0089942, fit: {T_min: 286.4 K, T_max: 573.04 K, n: 43, missed: 0, AAD_P_pct: 0.29}}
  hexane/toluene: {kij: 0.011804, fit: {T_min: 279.3 K, T_max: 550.33 K, n: 46, missed: 0, AAD_P_pct: 0.37}}
  hydrogen-chloride/butane: {kij: 0.10199, fit: {T_min: 178.57 K, T_max: 395.37 K, n: 42, missed: 0, AAD_P_pct: 4.7}}
  hydrogen-chloride/chlorine: {kij: 0.065936, fit: {T_min: 178.57 K, T_max: 387.68 K, n: 43, missed: 0, AAD_P_pct: 1.2}}
  hydrogen-chloride/hexane: {g12: 434.31 - 4.4713*T, g21: 163.09 + 2.4218*T, fit: {T_min: 213.28 K, T_max: 472.27 K, n: 35, missed: 0, AAD_P_pct: 2.1}}
  hydrogen-chloride/methanol: {kij: -0.63989, fit: {T_min: 215.62 K, T_max: 477.44 K, n: 9, missed: 0, AAD_P_pct: 12}}
  hydrogen-chloride/propane: {g12: 351.28 - 1.33*T, g21: 294.01 + 0.12291*T, fit: {T_min: 178.57 K, T_max: 344 K, n: 45, missed: 0, AAD_P_pct: 0.7}}
  hydrogen-chloride/r142b: {kij: -0.0037434 + 3.3279/T, fit: {T_min: 178.57 K, T_max: 381.54 K, n: 41, missed: 0, AAD_P_pct: 1}}
  hydrogen-chloride/r32: {kij: -0.0057207 + 4.0378/T, fit: {T_min: 178.57 K, T_max: 326.67 K, n: 48, missed: 0, AAD_P_pct: 0.31}}
  hydrogen-chloride/r40: {kij: -0.15674 + 14.495/T, fit: {T_min: 230 K, T_max: 389.32 K, n: 38, missed: 0, AAD_P_pct: 0.37}}
  hydrogen-chloride/sulfur-dioxide: {kij: -0.068066 + 10.776/T, fit: {T_min: 197.7 K, T_max: 400.5 K, n: 39, missed: 0, AAD_P_pct: 0.86}}
  hydrogen-sulfide/acetone: {kij: -0.036748, fit: {T_min: 213.4 K, T_max: 472.53 K, n: 42, missed: 0, AAD_P_pct: 19}}
  hydrogen-sulfide/benzene: {kij: 0.0042472, fit: {T_min: 278.67 K, T_max: 522.68 K, n: 35, missed: 0, AAD_P_pct: 0.91}}
  hydrogen-sulfide/butane: {g12: 135.63 - 0.63569*T, g21: 465.37 - 0.27367*T, fit: {T_min: 205.21 K, T_max: 395.37 K, n: 46, missed: 0, AAD_P_pct: 0.5}}
  hydrogen-sulfide/carbonyl-sulfide: {kij: 0.067645, fit: {T_min: 205.21 K, T_max: 352.26 K, n: 48, missed: 0, AAD_P_pct: 0.66}}
  hydrogen-sulfide/cyclohexane: {g12: -56.331 - 0.2179*T, g21: 325.74 - 0.091545*T, fit: {T_min: 279.47 K, T_max: 514.85 K, n: 35, missed: 0, AAD_P_pct: 1.3}}
  hydrogen-sulfide/decane: {kij: -0.016373, fit: {T_min: 259.43 K, T_max: 521.96 K, n: 33, missed: 0, AAD_P_pct: 14}}
  hydrogen-sulfide/dodecane: {kij: -0.077932 + 31.011/T, fit: {T_min: 276.4 K, T_max: 612.03 K, n: 31, missed: 0, AAD_P_pct: 3.4}}
  hydrogen-sulfide/heptane: {kij: 0.060846, fit: {T_min: 227.31 K, T_max: 503.34 K, n: 37, missed: 0, AAD_P_pct: 5}}
  hydrogen-sulfide/hexane: {g12: 166.36 - 1.7323*T, g21: 700.47 - 0.7028*T, fit: {T_min: 213.28 K, T_max: 429.11 K, n: 38, missed: 0, AAD_P_pct: 2.5}}
  hydrogen-sulfide/isobutane: {g12: 0.68324*T - 0.0030575*T^2, g21: 2.0657*T - 0.0030599*T^2, fit: {T_min: 205.21 K, T_max: 379.26 K, n: 48, missed: 0, AAD_P_pct: 1.3}}
  hydrogen-sulfide/isopentane: {g12: -1.579*T - 7.3714e-05*T^2, g21: 2.9515*T - 0.0032653*T^2, fit: {T_min: 205.21 K, T_max: 428.13 K, n: 45, missed: 0, AAD_P_pct: 1.9}}
  hydrogen-sulfide/m-xylene: {kij: 0.0056831, fit: {T_min: 259.09 K, T_max: 573.71 K, n: 32, missed: 0, AAD_P_pct: 10}}
  hydrogen-sulfide/neopentane: {g12: 275.43 - 1.895*T, g21: 296.84 + 0.71609*T, fit: {T_min: 256.6 K, T_max: 403.38 K, n: 44, missed: 0, AAD_P_pct: 0.73}}
  hydrogen-sulfide/nonane: {kij: 0.028509, fit: {T_min: 249.71 K, T_max: 552.93 K, n: 33, missed: 0, AAD_P_pct: 7.8}}
  hydrogen-sulfide/pentane: {kij: 0.044863, fit: {T_min: 205.21 K, T_max: 436.82 K, n: 41, missed: 0, AAD_P_pct: 4.5}}
  hydrogen-sulfide/toluene: {kij: 0.00094036, fit: {T_min: 248.53 K, T_max: 500.03 K, n: 33, missed: 0, AAD_P_pct: 5.3}}
  hydrogen-sulfide/water: {kij: 0.057476, fit: {T_min: 382.71 K, T_max: 601.8 K, n: 8, missed: 0, AAD_P_pct: 5.2}}
  hydrogen/deuterium: {kij: 0.005664, fit: {T_min: 18.72 K, T_max: 35.66 K, n: 46, missed: 0, AAD_P_pct: 0.72}}
  hydrogen/neon: {kij: 0.14653, fit: {T_min: 24.56 K, T_max: 41.29 K, n: 27, missed: 0, AAD_P_pct: 2.9}}
  isobutane/acetone: {g12: 414.82 + 0.28413*T, g21: 620.74 - 1.3913*T, fit: {T_min: 224.3 K, T_max: 472.53 K, n: 39, missed: 0, AAD_P_pct: 1}}
  isobutane/butane: {kij: -0.0004407, fit: {T_min: 224.3 K, T_max: 395.37 K, n: 48, missed: 0, AAD_P_pct: 0.31}}
  isobutane/decane: {kij: 0.15222, fit: {T_min: 259.43 K, T_max: 574.46 K, n: 35, missed: 0, AAD_P_pct: 16}}
  isobutane/heptane: {kij: 0.054315, fit: {T_min: 227.31 K, T_max: 503.34 K, n: 41, missed: 0, AAD_P_pct: 3.6}}
  isobutane/hexane: {kij: 0.028471, fit: {T_min: 224.3 K, T_max: 472.27 K, n: 44, missed: 0, AAD_P_pct: 1.2}}
  isobutane/isobutene: {kij: 0.0037275, fit: {T_min: 224.3 K, T_max: 388.82 K, n: 48, missed: 0, AAD_P_pct: 0.25}}
  isobutane/isopentane: {kij: 0.0056548, fit: {T_min: 224.3 K, T_max: 428.13 K, n: 47, missed: 0, AAD_P_pct: 0.22}}
  isobutane/nonane: {kij: 0.13141, fit: {T_min: 249.71 K, T_max: 552.93 K, n: 41, missed: 0, AAD_P_pct: 13}}
  isobutane/octane: {kij: 0.084591, fit: {T_min: 238.87 K, T_max: 528.93 K, n: 40, missed: 0, AAD_P_pct: 7.1}}
  isobutane/pentane: {kij: 0.009803, fit: {T_min: 224.3 K, T_max: 436.82 K, n: 46, missed: 0, AAD_P_pct: 0.24}}
  isobutane/r1234zez: {kij: 0.14333, fit: {T_min: 273 K, T_max: 393.64 K, n: 45, missed: 0, AAD_P_pct: 0.51}}
  isobutane/r245fa: {kij: 0.18375 - 9.3138/T, fit: {T_min: 224.3 K, T_max: 397.12 K, n: 42, missed: 0, AAD_P_pct: 0.24}}
  isobutene/acetone: {g12: 332.93 + 0.2774*T, g21: 348.73 - 0.94266*T, fit: {T_min: 229.95 K, T_max: 472.53 K, n: 45, missed: 0, AAD_P_pct: 0.69}}
  isobutene/butane: {kij: 0.0041101, fit: {T_min: 229.95 K, T_max: 395.37 K, n: 48, missed: 0, AAD_P_pct: 0.28}}
  isobutene/ethanol: {g12: 968.53 - 0.51335*T, g21: 428 - 1.1332*T, fit: {T_min: 229.95 K, T_max: 478.68 K, n: 34, missed: 0, AAD_P_pct: 1.8}}
  isobutene/octane: {kij: 0.0022586, fit: {T_min: 238.87 K, T_max: 528.93 K, n: 40, missed: 0, AAD_P_pct: 1.4}}
  isobutene/r40: {kij: -0.0014491, fit: {T_min: 230 K, T_max: 389.32 K, n: 48, missed: 0, AAD_P_pct: 0.73}}
  isobutene/sulfur-dioxide: {kij: 0.061692 - 8.1476/T, fit: {T_min: 229.95 K, T_max: 400.5 K, n: 48, missed: 0, AAD_P_pct: 0.61}}
  isohexane/benzene: {kij: 0.012393, fit: {T_min: 278.67 K, T_max: 522.68 K, n: 46, missed: 0, AAD_P_pct: 0.37}}
  isohexane/ethanol: {g12: 880.36 - 0.14781*T, g21: 819.14 - 1.9844*T, fit: {T_min: 273.74 K, T_max: 478.68 K, n: 37, missed: 0, AAD_P_pct: 0.55}}
  isohexane/heptane: {kij: -0.00045919, fit: {T_min: 273.74 K, T_max: 503.34 K, n: 48, missed: 0, AAD_P_pct: 0.49}}
  isohexane/hexane: {kij: 0.002269, fit: {T_min: 273.74 K, T_max: 472.27 K, n: 48, missed: 0, AAD_P_pct: 0.31}}
  isohexane/methanol: {g12: 816.31 + 0.47033*T, g21: 1203.3 - 3.4422*T, fit: {T_min: 273.74 K, T_max: 477.44 K, n: 34, missed: 0, AAD_P_pct: 0.34}}
  isopentane/decane: {kij: 0.086673, fit: {T_min: 259.43 K, T_max: 574.46 K, n: 41, missed: 0, AAD_P_pct: 8.5}}
  isopentane/heptane: {kij: 0.0025651 + 5.7569/T, fit: {T_min: 253.19 K, T_max: 503.34 K, n: 45, missed: 0, AAD_P_pct: 0.84}}
  isopentane/hexane: {kij: 0.0076015, fit: {T_min: 253.19 K, T_max: 472.27 K, n: 48, missed: 0, AAD_P_pct: 0.38}}
  isopentane/nonane: {kij: 0.063194, fit: {T_min: 253.19 K, T_max: 552.93 K, n: 42, missed: 0, AAD_P_pct: 5.3}}
  isopentane/octane: {kij: 0.03962, fit: {T_min: 253.19 K, T_max: 528.93 K, n: 45, missed: 0, AAD_P_pct: 2.6}}
  isopentane/pentane: {kij: 0.00052926, fit: {T_min: 253.19 K, T_max: 436.82 K, n: 48, missed: 0, AAD_P_pct: 0.26}}
  isopentane/toluene: {kij: 0.010754, fit: {T_min: 253.19 K, T_max: 550.33 K, n: 43, missed: 0, AAD_P_pct: 2.5}}
  krypton/ethane: {kij: -0.0042341 + 1.7006/T, fit: {T_min: 128.24 K, T_max: 283.95 K, n: 38, missed: 0, AAD_P_pct: 0.59}}
  krypton/propylene: {kij: 0.0083812 + 6.4974/T, fit: {T_min: 152.97 K, T_max: 338.72 K, n: 35, missed: 0, AAD_P_pct: 2.2}}
  m-xylene/decane: {kij: -0.029307 + 7.284/T, fit: {T_min: 339.29 K, T_max: 574.46 K, n: 48, missed: 0, AAD_P_pct: 0.47}}
  m-xylene/ethylbenzene: {kij: 0.0013116, fit: {T_min: 339.29 K, T_max: 573.92 K, n: 48, missed: 0, AAD_P_pct: 0.38}}
  m-xylene/o-xylene: {kij: -0.001127, fit: {T_min: 339.29 K, T_max: 586.14 K, n: 48, missed: 0, AAD_P_pct: 0.43}}
  m-xylene/undecane: {kij: -0.040247 + 8.4247/T, fit: {T_min: 339.29 K, T_max: 594.08 K, n: 47, missed: 0, AAD_P_pct: 0.5}}
  mdm/d4: {kij: 0.0026511, fit: {T_min: 310.95 K, T_max: 545.45 K, n: 48, missed: 0, AAD_P_pct: 0.54}}
  methane/benzene: {kij: 0.040267, fit: {T_min: 278.67 K, T_max: 482.01 K, n: 22, missed: 0, AAD_P_pct: 7.2}}
  methane/butane: {kij: 0.014564, fit: {T_min: 178.55 K, T_max: 359.23 K, n: 28, missed: 0, AAD_P_pct: 4.5}}
  methane/carbon-dioxide: {kij: 0.10526, fit: {T_min: 216.59 K, T_max: 282.84 K, n: 23, missed: 0, AAD_P_pct: 1.9}}
  methane/carbonyl-sulfide: {kij: 0.013316, fit: {T_min: 159.08 K, T_max: 352.26 K, n: 34, missed: 0, AAD_P_pct: 8.9}}
  methane/cyclohexane: {kij: 0.012347, fit: {T_min: 279.47 K, T_max: 475.62 K, n: 20, missed: 0, AAD_P_pct: 5.8}}
  methane/decane: {kij: 0.032309, fit: {T_min: 259.43 K, T_max: 574.46 K, n: 25, missed: 0, AAD_P_pct: 16}}
  methane/dimethyl-ether: {g12: 253.89 - 2.7405*T, g21: 93.114 + 1.8812*T, fit: {T_min: 168.16 K, T_max: 372.35 K, n: 32, missed: 0, AAD_P_pct: 2.2}}
  methane/ethane: {kij: 0.0092386, fit: {T_min: 128.24 K, T_max: 283.95 K, n: 36, missed: 0, AAD_P_pct: 1}}
  methane/ethylene: {kij: 0.0065198 + 2.8429/T, fit: {T_min: 118.59 K, T_max: 262.59 K, n: 40, missed: 0, AAD_P_pct: 0.53}}
  methane/heptane: {kij: 0.043128, fit: {T_min: 227.31 K, T_max: 457.34 K, n: 25, missed: 0, AAD_P_pct: 12}}
  methane/hexane: {kij: 0.033747, fit: {T_min: 213.28 K, T_max: 472.27 K, n: 26, missed: 0, AAD_P_pct: 7.2}}
  methane/hydrogen-sulfide: {g12: 185.17 + 0.15913*T, g21: 644.86 - 1.5758*T, fit: {T_min: 187.7 K, T_max: 346.98 K, n: 18, missed: 0, AAD_P_pct: 1.6}}
  methane/isobutane: {kij: 0.016765, fit: {T_min: 171.28 K, T_max: 344.6 K, n: 29, missed: 0, AAD_P_pct: 3.5}}
  methane/isopentane: {kij: 0.046111, fit: {T_min: 193.35 K, T_max: 389 K, n: 27, missed: 0, AAD_P_pct: 13}}
  methane/krypton: {kij: 0.0036271, fit: {T_min: 115.77 K, T_max: 194.82 K, n: 48, missed: 0, AAD_P_pct: 0.2}}
  methane/neopentane: {kij: -0.0038147, fit: {T_min: 256.6 K, T_max: 378.91 K, n: 22, missed: 0, AAD_P_pct: 1.7}}
  methane/nitrous-oxide: {kij: 0.029275, fit: {T_min: 182.33 K, T_max: 287.85 K, n: 33, missed: 0, AAD_P_pct: 4.4}}
  methane/nonane: {kij: 0.0049896, fit: {T_min: 249.71 K, T_max: 552.93 K, n: 25, missed: 0, AAD_P_pct: 16}}
  methane/octane: {kij: 0.046301, fit: {T_min: 238.87 K, T_max: 480.59 K, n: 24, missed: 0, AAD_P_pct: 12}}
  methane/pentane: {kij: 0.031212, fit: {T_min: 197.27 K, T_max: 396.9 K, n: 26, missed: 0, AAD_P_pct: 7.7}}
  methane/perfluorobutane: {kij: 0.2485, fit: {T_min: 162.26 K, T_max: 359.28 K, n: 22, missed: 0, AAD_P_pct: 18}}
  methane/propane: {kij: -0.0047003 + 3.5817/T, fit: {T_min: 155.35 K, T_max: 312.56 K, n: 32, missed: 0, AAD_P_pct: 0.94}}
  methane/propylene: {kij: -0.040006 + 11.166/T, fit: {T_min: 152.97 K, T_max: 307.76 K, n: 33, missed: 0, AAD_P_pct: 2.3}}
  methane/sulfur-dioxide: {kij: 0.11405, fit: {T_min: 197.7 K, T_max: 400.5 K, n: 15, missed: 0, AAD_P_pct: 6.5}}
  methanol/benzene: {g12: 677.14 - 2.1559*T, g21: 734.77 + 0.42274*T, fit: {T_min: 282.36 K, T_max: 522.68 K, n: 41, missed: 0, AAD_P_pct: 0.56}}
  methanol/dimethyl-carbonate: {g12: 288.61 - 0.82692*T, g21: 555.28 - 0.21735*T, fit: {T_min: 282.36 K, T_max: 518.01 K, n: 48, missed: 0, AAD_P_pct: 0.27}}
  methanol/dodecane: {kij: 0.537, fit: {T_min: 392.25 K, T_max: 612.03 K, n: 9, missed: 0, AAD_P_pct: 14}}
  methanol/ethanol: {kij: -0.0064781, fit: {T_min: 282.36 K, T_max: 478.68 K, n: 48, missed: 0, AAD_P_pct: 1.1}}
  methanol/ethylbenzene: {g12: 604.26 - 2.3498*T, g21: 994.58 - 0.025515*T, fit: {T_min: 282.36 K, T_max: 573.92 K, n: 40, missed: 0, AAD_P_pct: 1.5}}
  methanol/m-xylene: {g12: 537.56 - 2.2822*T, g21: 1117.9 - 0.073104*T, fit: {T_min: 282.36 K, T_max: 573.71 K, n: 39, missed: 0, AAD_P_pct: 1.6}}
  methanol/mm: {g12: 838.06 - 3.8079*T, g21: 484.64 + 1.0444*T, fit: {T_min: 282.36 K, T_max: 482.39 K, n: 47, missed: 0, AAD_P_pct: 0.88}}
  methanol/toluene: {g12: 621.09 - 2.3254*T, g21: 993.81 + 0.15038*T, fit: {T_min: 282.36 K, T_max: 550.33 K, n: 40, missed: 0, AAD_P_pct: 1}}
  methanol/water: {g12: 90.634 + 1.0249*T, g21: 231.13 - 1.6093*T, fit: {T_min: 282.36 K, T_max: 601.8 K, n: 42, missed: 0, AAD_P_pct: 0.38}}
  methyl-palmitate/methyl-linoleate: {kij: -0.051477 + 31.066/T, fit: {T_min: 469.89 K, T_max: 743.07 K, n: 40, missed: 0, AAD_P_pct: 1.1}}
  methyl-stearate/methyl-oleate: {g12: 2433 - 3.954*T, g21: -1564.8 + 2.5276*T, fit: {T_min: 476.42 K, T_max: 727.26 K, n: 40, missed: 0, AAD_P_pct: 0.67}}
  mm/toluene: {kij: -0.066805 + 8.5324/T, fit: {T_min: 285.29 K, T_max: 550.33 K, n: 45, missed: 0, AAD_P_pct: 1}}
  neon/argon: {kij: 0.12112, fit: {T_min: 83.81 K, T_max: 140.14 K, n: 18, missed: 0, AAD_P_pct: 6.7}}
  neopentane/pentane: {kij: 0.00032266, fit: {T_min: 256.6 K, T_max: 436.82 K, n: 48, missed: 0, AAD_P_pct: 0.25}}
  nitrogen/argon: {kij: -0.0052237, fit: {T_min: 83.81 K, T_max: 140.14 K, n: 44, missed: 0, AAD_P_pct: 0.26}}
  nitrogen/butane: {kij: 0.09103, fit: {T_min: 178.55 K, T_max: 395.37 K, n: 20, missed: 0, AAD_P_pct: 10}}
  nitrogen/carbon-dioxide: {kij: -0.019672, fit: {T_min: 216.59 K, T_max: 282.84 K, n: 17, missed: 0, AAD_P_pct: 3.4}}
  nitrogen/carbon-monoxide: {kij: 0.008413, fit: {T_min: 69.41 K, T_max: 123.56 K, n: 48, missed: 0, AAD_P_pct: 0.26}}
  nitrogen/cyclohexane: {kij: 0.061225, fit: {T_min: 279.47 K, T_max: 514.85 K, n: 16, missed: 0, AAD_P_pct: 7.1}}
  nitrogen/decane: {kij: 0.12699, fit: {T_min: 259.43 K, T_max: 521.96 K, n: 20, missed: 0, AAD_P_pct: 9.9}}
  nitrogen/ethane: {kij: 0.04753, fit: {T_min: 128.24 K, T_max: 258 K, n: 22, missed: 0, AAD_P_pct: 7.8}}
  nitrogen/ethanol: {kij: -0.092851, fit: {T_min: 216.18 K, T_max: 478.68 K, n: 10, missed: 0, AAD_P_pct: 2.8}}
  nitrogen/ethylene: {kij: 0.079222, fit: {T_min: 118.59 K, T_max: 262.59 K, n: 21, missed: 0, AAD_P_pct: 7.2}}
  nitrogen/heptane: {kij: 0.20592, fit: {T_min: 227.31 K, T_max: 503.34 K, n: 14, missed: 0, AAD_P_pct: 18}}
  nitrogen/hexane: {kij: 0.14862, fit: {T_min: 213.28 K, T_max: 472.27 K, n: 17, missed: 0, AAD_P_pct: 11}}
  nitrogen/hydrogen-sulfide: {kij: 0.14123, fit: {T_min: 214.25 K, T_max: 346.98 K, n: 5, missed: 0, AAD_P_pct: 7.8}}
  nitrogen/isobutane: {kij: 0.097642, fit: {T_min: 171.28 K, T_max: 344.6 K, n: 22, missed: 0, AAD_P_pct: 11}}
  nitrogen/isopentane: {kij: 0.086993, fit: {T_min: 193.35 K, T_max: 389 K, n: 20, missed: 0, AAD_P_pct: 9.9}}
  nitrogen/methane: {kij: 0.018688 + 1.6851/T, fit: {T_min: 90.69 K, T_max: 177.22 K, n: 37, missed: 0, AAD_P_pct: 0.72}}
  nitrogen/nonane: {kij: 0.19564, fit: {T_min: 249.71 K, T_max: 552.93 K, n: 20, missed: 0, AAD_P_pct: 14}}
  nitrogen/oxygen: {kij: -0.012051, fit: {T_min: 69.41 K, T_max: 143.78 K, n: 45, missed: 0, AAD_P_pct: 0.29}}
  nitrogen/p-xylene: {kij: 0.086073, fit: {T_min: 286.4 K, T_max: 573.04 K, n: 16, missed: 0, AAD_P_pct: 4.8}}
  nitrogen/pentane: {kij: 0.0719, fit: {T_min: 197.27 K, T_max: 396.9 K, n: 19, missed: 0, AAD_P_pct: 8.3}}
  nitrogen/propane: {kij: 0.081065, fit: {T_min: 155.35 K, T_max: 312.56 K, n: 22, missed: 0, AAD_P_pct: 7.9}}
  nitrogen/r13: {kij: -0.082721, fit: {T_min: 127.28 K, T_max: 256.08 K, n: 26, missed: 0, AAD_P_pct: 5.7}}
  nitrogen/r13i1: {kij: -0.013941, fit: {T_min: 166.5 K, T_max: 334.99 K, n: 23, missed: 0, AAD_P_pct: 4.1}}
  nitrogen/r14: {kij: -0.0089469, fit: {T_min: 120 K, T_max: 211.48 K, n: 30, missed: 0, AAD_P_pct: 8.6}}
  nitrogen/r227ea: {kij: 0.017633, fit: {T_min: 157.46 K, T_max: 348.66 K, n: 23, missed: 0, AAD_P_pct: 10}}
  nitrous-oxide/dodecane: {kij: -0.041617 + 16.666/T, fit: {T_min: 276.4 K, T_max: 556.09 K, n: 27, missed: 0, AAD_P_pct: 2.7}}
  nitrous-oxide/r125: {g12: 1753.9 - 5.5826*T, g21: 1213.5 - 0.26443*T, fit: {T_min: 226.7 K, T_max: 315.43 K, n: 6, missed: 0, AAD_P_pct: 1.2}}
  nonane/decane: {kij: 0.0012301, fit: {T_min: 327 K, T_max: 574.46 K, n: 48, missed: 0, AAD_P_pct: 0.51}}
  nonane/ethylbenzene: {kij: 0.0018998, fit: {T_min: 327 K, T_max: 573.92 K, n: 48, missed: 0, AAD_P_pct: 0.6}}
  nonane/m-xylene: {kij: 0.009775, fit: {T_min: 327 K, T_max: 573.71 K, n: 48, missed: 0, AAD_P_pct: 0.45}}
  nonane/o-xylene: {kij: -0.019173 + 5.0067/T, fit: {T_min: 327 K, T_max: 586.14 K, n: 47, missed: 0, AAD_P_pct: 0.38}}
  nonane/p-xylene: {kij: -0.031743 + 7.5948/T, fit: {T_min: 327 K, T_max: 573.04 K, n: 47, missed: 0, AAD_P_pct: 0.7}}
  novec649/pentane: {kij: 0.11754, fit: {T_min: 243 K, T_max: 436.82 K, n: 39, missed: 0, AAD_P_pct: 1.1}}
  o-xylene/undecane: {kij: -0.048421 + 9.8622/T, fit: {T_min: 346.64 K, T_max: 594.08 K, n: 47, missed: 0, AAD_P_pct: 0.58}}
  octane/decane: {kij: -0.016947 + 4.5445/T, fit: {T_min: 312.81 K, T_max: 574.46 K, n: 47, missed: 0, AAD_P_pct: 0.38}}
  octane/dodecane: {kij: -0.031196 + 8.6624/T, fit: {T_min: 312.81 K, T_max: 612.03 K, n: 44, missed: 0, AAD_P_pct: 0.46}}
  octane/ethylbenzene: {kij: 0.0023349, fit: {T_min: 312.81 K, T_max: 573.92 K, n: 48, missed: 0, AAD_P_pct: 0.55}}
  octane/m-xylene: {kij: -0.0076646, fit: {T_min: 312.81 K, T_max: 573.71 K, n: 45, missed: 0, AAD_P_pct: 0.35}}
  octane/nonane: {kij: 0.0016174, fit: {T_min: 312.81 K, T_max: 552.93 K, n: 48, missed: 0, AAD_P_pct: 0.42}}
  octane/o-xylene: {kij: -0.025637 + 4.2059/T, fit: {T_min: 312.81 K, T_max: 586.14 K, n: 47, missed: 0, AAD_P_pct: 0.34}}
  octane/p-xylene: {kij: 0.0032121, fit: {T_min: 312.81 K, T_max: 573.04 K, n: 47, missed: 0, AAD_P_pct: 0.36}}
  octane/toluene: {kij: 0.0028433, fit: {T_min: 312.81 K, T_max: 550.33 K, n: 48, missed: 0, AAD_P_pct: 0.57}}
  oxygen/carbon-dioxide: {kij: 0.10783, fit: {T_min: 216.59 K, T_max: 282.84 K, n: 19, missed: 0, AAD_P_pct: 4.4}}
  oxygen/krypton: {kij: 0.025516, fit: {T_min: 115.77 K, T_max: 194.82 K, n: 39, missed: 0, AAD_P_pct: 0.35}}
  oxygen/methane: {kij: 0.075916, fit: {T_min: 90.69 K, T_max: 177.22 K, n: 43, missed: 0, AAD_P_pct: 1.5}}
  oxygen/methanol: {kij: -0.025353, fit: {T_min: 215.62 K, T_max: 477.44 K, n: 13, missed: 0, AAD_P_pct: 14}}
  oxygen/sulfur-dioxide: {kij: 0.20394, fit: {T_min: 231.5 K, T_max: 400.5 K, n: 13, missed: 0, AAD_P_pct: 13}}
  p-xylene/decane: {kij: -0.03078 + 8.8357/T, fit: {T_min: 338.89 K, T_max: 574.46 K, n: 47, missed: 0, AAD_P_pct: 0.43}}
  p-xylene/ethylbenzene: {kij: 0.0010599, fit: {T_min: 338.89 K, T_max: 573.92 K, n: 48, missed: 0, AAD_P_pct: 0.4}}
  p-xylene/undecane: {kij: -0.0414 + 9.0297/T, fit: {T_min: 338.89 K, T_max: 594.08 K, n: 48, missed: 0, AAD_P_pct: 0.57}}
  pentane/acetone: {g12: 483.73 + 0.077053*T, g21: 602.04 - 1.384*T, fit: {T_min: 258.33 K, T_max: 472.53 K, n: 45, missed: 0, AAD_P_pct: 0.33}}
  pentane/benzene: {kij: 0.0081656 + 2.8138/T, fit: {T_min: 278.67 K, T_max: 522.68 K, n: 45, missed: 0, AAD_P_pct: 0.23}}
  pentane/cyclohexane: {kij: -0.0085097 + 3.4025/T, fit: {T_min: 279.47 K, T_max: 514.85 K, n: 45, missed: 0, AAD_P_pct: 0.21}}
  pentane/decane: {kij: -0.030621 + 9.3617/T, fit: {T_min: 259.43 K, T_max: 574.46 K, n: 40, missed: 0, AAD_P_pct: 2.3}}
  pentane/heptane: {kij: 0.0012817 + 3.8602/T, fit: {T_min: 258.33 K, T_max: 503.34 K, n: 46, missed: 0, AAD_P_pct: 0.49}}
  pentane/hexane: {kij: 0.0037194, fit: {T_min: 258.33 K, T_max: 472.27 K, n: 48, missed: 0, AAD_P_pct: 0.29}}
  pentane/nonane: {kij: -0.12771, fit: {T_min: 258.33 K, T_max: 552.93 K, n: 38, missed: 0, AAD_P_pct: 9.7}}
  pentane/octane: {kij: -0.027725 + 9.0554/T, fit: {T_min: 258.33 K, T_max: 528.93 K, n: 44, missed: 0, AAD_P_pct: 0.68}}
  pentane/r141b: {kij: 0.028541, fit: {T_min: 258.33 K, T_max: 444.08 K, n: 48, missed: 0, AAD_P_pct: 0.58}}
  pentane/toluene: {kij: 0.016246, fit: {T_min: 258.33 K, T_max: 550.33 K, n: 43, missed: 0, AAD_P_pct: 0.52}}
  perfluorobutane/1-butene: {kij: 0.25993 - 23.414/T, fit: {T_min: 212.48 K, T_max: 389.94 K, n: 26, missed: 0, AAD_P_pct: 1.6}}
  perfluorobutane/dimethyl-ether: {g12: 652.74 - 0.42257*T, g21: 957.45 - 2.216*T, fit: {T_min: 212.48 K, T_max: 372.35 K, n: 31, missed: 0, AAD_P_pct: 1.2}}
  perfluorobutane/r365mfc: {kij: 0.13223 - 10.053/T, fit: {T_min: 239 K, T_max: 427.8 K, n: 44, missed: 0, AAD_P_pct: 0.77}}
  perfluoropentane/pentane: {kij: 0.18033 - 13.312/T, fit: {T_min: 231.55 K, T_max: 436.82 K, n: 33, missed: 0, AAD_P_pct: 0.94}}
  propane/ammonia: {g12: 6.6343*T - 0.01277*T^2, g21: 6.0649*T - 0.013973*T^2, fit: {T_min: 261.35 K, T_max: 377.17 K, n: 11, missed: 0, AAD_P_pct: 1.5}}
  propane/benzene: {kij: 0.030987, fit: {T_min: 278.67 K, T_max: 522.68 K, n: 37, missed: 0, AAD_P_pct: 2.5}}
  propane/butane: {kij: -0.00084881, fit: {T_min: 203.44 K, T_max: 395.37 K, n: 46, missed: 0, AAD_P_pct: 0.23}}
  propane/carbonyl-sulfide: {kij: -0.007775, fit: {T_min: 203.44 K, T_max: 352.26 K, n: 48, missed: 0, AAD_P_pct: 0.53}}
  propane/cyclohexane: {kij: -0.0089233 + 7.6078/T, fit: {T_min: 279.47 K, T_max: 514.85 K, n: 36, missed: 0, AAD_P_pct: 0.28}}
  propane/cyclopropane: {kij: 0.016606, fit: {T_min: 273 K, T_max: 370.78 K, n: 47, missed: 0, AAD_P_pct: 0.38}}
  propane/decane: {kij: -0.057362 + 22/T, fit: {T_min: 259.43 K, T_max: 521.96 K, n: 35, missed: 0, AAD_P_pct: 1.2}}
  propane/dimethyl-ether: {kij: 0.047048, fit: {T_min: 203.44 K, T_max: 372.35 K, n: 48, missed: 0, AAD_P_pct: 0.65}}
  propane/heptane: {kij: -0.018965 + 13.664/T, fit: {T_min: 227.31 K, T_max: 503.34 K, n: 37, missed: 0, AAD_P_pct: 2.2}}
  propane/hexane: {kij: 0.0026595 + 7.5268/T, fit: {T_min: 213.28 K, T_max: 472.27 K, n: 40, missed: 0, AAD_P_pct: 2.1}}
  propane/hydrogen-sulfide: {g12: 402.02 - 0.030254*T, g21: 307.61 - 1.0889*T, fit: {T_min: 203.44 K, T_max: 346.98 K, n: 48, missed: 0, AAD_P_pct: 0.13}}
  propane/isobutane: {kij: -0.0014225, fit: {T_min: 203.44 K, T_max: 379.26 K, n: 46, missed: 0, AAD_P_pct: 0.45}}
  propane/isobutene: {kij: 0.021033, fit: {T_min: 203.44 K, T_max: 388.82 K, n: 47, missed: 0, AAD_P_pct: 1.5}}
  propane/isohexane: {kij: 0.00231 + 1.9526/T, fit: {T_min: 209.03 K, T_max: 462.86 K, n: 40, missed: 0, AAD_P_pct: 0.32}}
  propane/isopentane: {kij: 0.026321, fit: {T_min: 203.44 K, T_max: 428.13 K, n: 44, missed: 0, AAD_P_pct: 1.3}}
  propane/m-xylene: {kij: 0.031678, fit: {T_min: 259.09 K, T_max: 573.71 K, n: 36, missed: 0, AAD_P_pct: 1.8}}
  propane/neopentane: {kij: -0.079264, fit: {T_min: 256.6 K, T_max: 403.38 K, n: 41, missed: 0, AAD_P_pct: 1.1}}
  propane/nonane: {kij: -0.10829 + 29.64/T, fit: {T_min: 249.71 K, T_max: 552.93 K, n: 35, missed: 0, AAD_P_pct: 4.2}}
  propane/octane: {kij: -0.00847 + 18.009/T, fit: {T_min: 238.87 K, T_max: 528.93 K, n: 38, missed: 0, AAD_P_pct: 3.9}}
  propane/pentane: {kij: 0.02497, fit: {T_min: 203.44 K, T_max: 436.82 K, n: 42, missed: 0, AAD_P_pct: 1.1}}
  propane/perfluorobutane: {kij: 0.14425, fit: {T_min: 203.44 K, T_max: 359.28 K, n: 44, missed: 0, AAD_P_pct: 3.8}}
  propane/r113: {kij: 0.016569 + 3.876/T, fit: {T_min: 236.93 K, T_max: 453.11 K, n: 42, missed: 0, AAD_P_pct: 0.3}}
  propane/r114: {kij: 0.04457, fit: {T_min: 273.15 K, T_max: 391.17 K, n: 46, missed: 0, AAD_P_pct: 0.52}}
  propane/r1234zee: {kij: 0.1171 - 2.8766/T, fit: {T_min: 203.44 K, T_max: 355.74 K, n: 48, missed: 0, AAD_P_pct: 0.17}}
  propane/r1234zez: {g12: 432.26 - 1.4112*T, g21: 403.05 + 0.34909*T, fit: {T_min: 273 K, T_max: 393.64 K, n: 44, missed: 0, AAD_P_pct: 0.23}}
  propane/r1243zf: {kij: 0.081728, fit: {T_min: 203.44 K, T_max: 350.54 K, n: 48, missed: 0, AAD_P_pct: 0.63}}
  propane/r1336mzze: {g12: 393.53 - 1.8577*T, g21: 509.37 + 0.22448*T, fit: {T_min: 203.44 K, T_max: 375.28 K, n: 48, missed: 0, AAD_P_pct: 0.74}}
  propane/r134a: {kij: 0.18142 - 4.7385/T, fit: {T_min: 203.44 K, T_max: 348.02 K, n: 44, missed: 0, AAD_P_pct: 0.39}}
  propane/r13i1: {kij: 0.019605, fit: {T_min: 203.44 K, T_max: 368.69 K, n: 48, missed: 0, AAD_P_pct: 0.59}}
  propane/r152a: {kij: 0.149 - 6.9246/T, fit: {T_min: 203.44 K, T_max: 359.36 K, n: 48, missed: 0, AAD_P_pct: 1.2}}
  propane/r227ea: {kij: 0.13211, fit: {T_min: 203.44 K, T_max: 348.66 K, n: 47, missed: 0, AAD_P_pct: 1.2}}
  propane/r236ea: {kij: 0.15367, fit: {T_min: 243 K, T_max: 383.54 K, n: 44, missed: 0, AAD_P_pct: 1.1}}
  propane/r236fa: {kij: 0.15441, fit: {T_min: 203.44 K, T_max: 370.21 K, n: 41, missed: 0, AAD_P_pct: 1.5}}
  propane/r245fa: {kij: 0.17384 - 3.5716/T, fit: {T_min: 203.44 K, T_max: 397.12 K, n: 36, missed: 0, AAD_P_pct: 1.1}}
  propane/rc318: {kij: 0.12581, fit: {T_min: 233.35 K, T_max: 361.19 K, n: 48, missed: 0, AAD_P_pct: 1.1}}
  propane/sulfur-dioxide: {kij: 0.20308 - 18.606/T, fit: {T_min: 236.28 K, T_max: 400.5 K, n: 25, missed: 0, AAD_P_pct: 2.4}}
  propane/toluene: {kij: 0.025278 + 5.1723/T, fit: {T_min: 248.53 K, T_max: 550.33 K, n: 37, missed: 0, AAD_P_pct: 0.8}}
  propylene/1-butene: {kij: 0.00094247, fit: {T_min: 200.32 K, T_max: 389.94 K, n: 46, missed: 0, AAD_P_pct: 0.22}}
  propylene/acetone: {kij: 0.076753, fit: {T_min: 213.4 K, T_max: 472.53 K, n: 42, missed: 0, AAD_P_pct: 3}}
  propylene/ammonia: {g12: 697.08 - 0.28237*T, g21: 1190.5 - 2.9721*T, fit: {T_min: 229.79 K, T_max: 377.17 K, n: 25, missed: 0, AAD_P_pct: 0.7}}
  propylene/benzene: {kij: 0.0017003 + 9.1125/T, fit: {T_min: 278.67 K, T_max: 522.68 K, n: 37, missed: 0, AAD_P_pct: 0.93}}
  propylene/cyclohexane: {kij: -0.0012797 + 6.7367/T, fit: {T_min: 279.47 K, T_max: 514.85 K, n: 35, missed: 0, AAD_P_pct: 0.97}}
  propylene/decane: {kij: -0.059141, fit: {T_min: 259.43 K, T_max: 521.96 K, n: 35, missed: 0, AAD_P_pct: 6}}
  propylene/dimethyl-ether: {kij: 0.014852, fit: {T_min: 200.32 K, T_max: 372.35 K, n: 47, missed: 0, AAD_P_pct: 0.48}}
  propylene/heptane: {kij: 0.021752, fit: {T_min: 227.31 K, T_max: 503.34 K, n: 38, missed: 0, AAD_P_pct: 4.6}}
  propylene/hexane: {kij: 0.026772, fit: {T_min: 213.28 K, T_max: 472.27 K, n: 39, missed: 0, AAD_P_pct: 7.3}}
  propylene/isobutane: {kij: -0.015118, fit: {T_min: 200.32 K, T_max: 379.26 K, n: 45, missed: 0, AAD_P_pct: 4.7}}
  propylene/m-xylene: {kij: 0.020905, fit: {T_min: 259.09 K, T_max: 573.71 K, n: 38, missed: 0, AAD_P_pct: 1.1}}
  propylene/nonane: {kij: 0.031128, fit: {T_min: 249.71 K, T_max: 502.39 K, n: 37, missed: 0, AAD_P_pct: 4}}
  propylene/p-xylene: {kij: 0.025776, fit: {T_min: 286.4 K, T_max: 525.26 K, n: 37, missed: 0, AAD_P_pct: 2.5}}
  propylene/propane: {kij: 0.0089785, fit: {T_min: 200.32 K, T_max: 344 K, n: 48, missed: 0, AAD_P_pct: 0.2}}
  propylene/r114: {kij: 0.05204, fit: {T_min: 273.15 K, T_max: 391.17 K, n: 45, missed: 0, AAD_P_pct: 0.46}}
  propylene/r12: {kij: 0.01908, fit: {T_min: 200.32 K, T_max: 358.16 K, n: 48, missed: 0, AAD_P_pct: 0.25}}
  propylene/r134a: {kij: 0.12026 - 3.69/T, fit: {T_min: 200.32 K, T_max: 348.02 K, n: 48, missed: 0, AAD_P_pct: 0.36}}
  propylene/r142b: {kij: 0.024305, fit: {T_min: 200.32 K, T_max: 381.54 K, n: 47, missed: 0, AAD_P_pct: 0.79}}
  propylene/r152a: {kij: 0.084405, fit: {T_min: 200.32 K, T_max: 359.36 K, n: 48, missed: 0, AAD_P_pct: 1.1}}
  propylene/r22: {kij: 0.030535, fit: {T_min: 200.32 K, T_max: 343.44 K, n: 48, missed: 0, AAD_P_pct: 0.2}}
  propyne/ammonia: {kij: 0.028038, fit: {T_min: 273 K, T_max: 377.17 K, n: 47, missed: 0, AAD_P_pct: 1.4}}
  r113/acetone: {kij: 0.05778, fit: {T_min: 267.97 K, T_max: 472.53 K, n: 48, missed: 0, AAD_P_pct: 1.5}}
  r113/benzene: {kij: 0.023267, fit: {T_min: 278.67 K, T_max: 522.68 K, n: 46, missed: 0, AAD_P_pct: 0.24}}
  r113/ethanol: {g12: 919.82 - 0.45876*T, g21: 887.34 - 1.6578*T, fit: {T_min: 267.97 K, T_max: 478.68 K, n: 33, missed: 0, AAD_P_pct: 0.6}}
  r113/heptane: {kij: 0.025969, fit: {T_min: 267.97 K, T_max: 503.34 K, n: 48, missed: 0, AAD_P_pct: 0.43}}
  r113/hexane: {kij: 0.02523, fit: {T_min: 267.97 K, T_max: 472.27 K, n: 48, missed: 0, AAD_P_pct: 0.26}}
  r1132e/r1234yf: {kij: -0.017027, fit: {T_min: 240 K, T_max: 342.1 K, n: 47, missed: 0, AAD_P_pct: 2.1}}
  r1132e/r32: {kij: -0.037359, fit: {T_min: 240 K, T_max: 326.67 K, n: 48, missed: 0, AAD_P_pct: 4.5}}
  r114/benzene: {kij: 0.049302, fit: {T_min: 278.67 K, T_max: 522.68 K, n: 42, missed: 0, AAD_P_pct: 0.34}}
  r114/ethanol: {g12: 1464.9 - 0.66912*T, g21: 650.1 - 2.0264*T, fit: {T_min: 273.15 K, T_max: 478.68 K, n: 28, missed: 0, AAD_P_pct: 3}}
  r114/heptane: {kij: 0.050595, fit: {T_min: 273.15 K, T_max: 503.34 K, n: 43, missed: 0, AAD_P_pct: 0.64}}
  r114/hexane: {kij: 0.061737 - 3.5398/T, fit: {T_min: 273.15 K, T_max: 472.27 K, n: 45, missed: 0, AAD_P_pct: 0.41}}
  r114/pentane: {kij: 0.050432, fit: {T_min: 273.15 K, T_max: 436.82 K, n: 46, missed: 0, AAD_P_pct: 0.29}}
  r114/r113: {kij: -0.0005842, fit: {T_min: 273.15 K, T_max: 453.11 K, n: 45, missed: 0, AAD_P_pct: 0.28}}
  r115/propane: {kij: 0.071232, fit: {T_min: 194.21 K, T_max: 344 K, n: 48, missed: 0, AAD_P_pct: 1.1}}
  r115/propylene: {kij: 0.07305, fit: {T_min: 194.21 K, T_max: 338.72 K, n: 48, missed: 0, AAD_P_pct: 0.35}}
  r115/r114: {kij: -0.056617 + 10.256/T, fit: {T_min: 273.15 K, T_max: 391.17 K, n: 42, missed: 0, AAD_P_pct: 0.18}}
  r115/r22: {g12: 236.26 + 1.1981*T, g21: 216.56 - 1.769*T, fit: {T_min: 194.21 K, T_max: 343.44 K, n: 48, missed: 0, AAD_P_pct: 0.11}}
  r116/butane: {kij: 0.19115 - 6.3969/T, fit: {T_min: 178.55 K, T_max: 395.37 K, n: 27, missed: 0, AAD_P_pct: 3.3}}
  r116/carbon-dioxide: {kij: 0.078019, fit: {T_min: 216.59 K, T_max: 282.84 K, n: 44, missed: 0, AAD_P_pct: 1.6}}
  r116/ethane: {kij: 0.14639 - 3.4678/T, fit: {T_min: 173.1 K, T_max: 283.95 K, n: 46, missed: 0, AAD_P_pct: 0.44}}
  r116/pentane: {kij: 0.25974, fit: {T_min: 237.2 K, T_max: 436.82 K, n: 12, missed: 0, AAD_P_pct: 6.9}}
  r116/propane: {kij: 0.16758 - 5.16/T, fit: {T_min: 173.1 K, T_max: 344 K, n: 35, missed: 0, AAD_P_pct: 1.4}}
  r116/propylene: {kij: 0.18234 - 7.5254/T, fit: {T_min: 173.1 K, T_max: 338.72 K, n: 32, missed: 0, AAD_P_pct: 0.56}}
  r116/r134a: {g12: 362.58 - 0.11057*T, g21: 441.44 - 1.1779*T, fit: {T_min: 173.1 K, T_max: 348.02 K, n: 38, missed: 0, AAD_P_pct: 0.85}}
  r116/r143a: {g12: 281.68 + 0.086099*T, g21: 272.28 - 0.85728*T, fit: {T_min: 173.1 K, T_max: 321.65 K, n: 44, missed: 0, AAD_P_pct: 0.33}}
  r116/r22: {g12: 381.49 - 0.30191*T, g21: 429.52 - 1.0033*T, fit: {T_min: 173.1 K, T_max: 343.44 K, n: 38, missed: 0, AAD_P_pct: 0.61}}
  r116/r23: {g12: 301.62 + 0.12308*T, g21: 409.14 - 1.5707*T, fit: {T_min: 173.1 K, T_max: 278.34 K, n: 48, missed: 0, AAD_P_pct: 0.18}}
  r116/r32: {g12: 557.17 + 0.026001*T, g21: 951.12 - 2.763*T, fit: {T_min: 173.1 K, T_max: 326.67 K, n: 22, missed: 0, AAD_P_pct: 0.86}}
  r12/cyclohexane: {kij: 0.04673, fit: {T_min: 279.47 K, T_max: 514.85 K, n: 40, missed: 0, AAD_P_pct: 7.8}}
  r12/diethyl-ether: {kij: -0.016306, fit: {T_min: 270 K, T_max: 435.15 K, n: 43, missed: 0, AAD_P_pct: 1.4}}
  r12/heptane: {kij: 0.035703, fit: {T_min: 227.31 K, T_max: 503.34 K, n: 40, missed: 0, AAD_P_pct: 3.2}}
  r12/octane: {kij: 0.034525, fit: {T_min: 238.87 K, T_max: 528.93 K, n: 39, missed: 0, AAD_P_pct: 1.6}}
  r12/pentane: {kij: 0.018751, fit: {T_min: 211.82 K, T_max: 436.82 K, n: 44, missed: 0, AAD_P_pct: 0.6}}
  r12/r114: {kij: 0.019021, fit: {T_min: 273.15 K, T_max: 391.17 K, n: 48, missed: 0, AAD_P_pct: 0.55}}
  r12/r11: {kij: 0.010586, fit: {T_min: 211.82 K, T_max: 438.13 K, n: 44, missed: 0, AAD_P_pct: 1.8}}
  r12/r142b: {kij: 0.039195, fit: {T_min: 211.82 K, T_max: 381.54 K, n: 48, missed: 0, AAD_P_pct: 1.4}}
  r12/r152a: {g12: 291.15 + 0.67777*T, g21: 266.46 - 1.2283*T, fit: {T_min: 211.82 K, T_max: 359.36 K, n: 48, missed: 0, AAD_P_pct: 0.27}}
  r12/rc318: {kij: 0.040437, fit: {T_min: 233.35 K, T_max: 361.19 K, n: 48, missed: 0, AAD_P_pct: 1.1}}
  r123/water: {g12: 10.215*T - 0.0086882*T^2, g21: -2.1745*T - 0.0037627*T^2, fit: {T_min: 273.16 K, T_max: 601.8 K, n: 25, missed: 0, AAD_P_pct: 3.3}}
  r1234yf/ammonia: {g12: 419.82 + 1.5615*T, g21: 1108.6 - 4.6438*T, fit: {T_min: 202.32 K, T_max: 377.17 K, n: 32, missed: 0, AAD_P_pct: 0.66}}
  r1234yf/butane: {kij: 0.11676 - 4.9918/T, fit: {T_min: 202.32 K, T_max: 395.37 K, n: 44, missed: 0, AAD_P_pct: 0.17}}
  r1234yf/isobutane: {kij: 0.093326, fit: {T_min: 202.32 K, T_max: 379.26 K, n: 45, missed: 0, AAD_P_pct: 1.2}}
  r1234yf/propane: {kij: 0.088749, fit: {T_min: 202.32 K, T_max: 344 K, n: 48, missed: 0, AAD_P_pct: 0.46}}
  r1234yf/r1233zde: {kij: 0.028112, fit: {T_min: 202.32 K, T_max: 408.14 K, n: 45, missed: 0, AAD_P_pct: 0.55}}
  r1234yf/r1234zee: {kij: 0.0019944, fit: {T_min: 202.32 K, T_max: 355.74 K, n: 48, missed: 0, AAD_P_pct: 0.24}}
  r1234yf/r1243zf: {kij: 0.0072017, fit: {T_min: 202.32 K, T_max: 350.54 K, n: 48, missed: 0, AAD_P_pct: 0.2}}
  r1234yf/r134a: {kij: 0.016819, fit: {T_min: 202.32 K, T_max: 348.02 K, n: 48, missed: 0, AAD_P_pct: 0.22}}
  r1234yf/r152a: {kij: 0.028029 - 3.3483/T, fit: {T_min: 202.32 K, T_max: 359.36 K, n: 48, missed: 0, AAD_P_pct: 0.26}}
  r1234yf/r161: {kij: 0.00037222, fit: {T_min: 202.32 K, T_max: 348.98 K, n: 48, missed: 0, AAD_P_pct: 0.22}}
  r1234yf/r227ea: {kij: 0.0013526, fit: {T_min: 202.32 K, T_max: 348.66 K, n: 48, missed: 0, AAD_P_pct: 0.3}}
  r1234zee/isobutane: {kij: 0.10536, fit: {T_min: 210.38 K, T_max: 379.26 K, n: 48, missed: 0, AAD_P_pct: 0.57}}
  r1234zee/pentane: {kij: 0.13553 - 9.3703/T, fit: {T_min: 210.38 K, T_max: 436.82 K, n: 44, missed: 0, AAD_P_pct: 0.74}}
  r1234zee/r1336mzze: {kij: 0.0097073, fit: {T_min: 210.38 K, T_max: 375.28 K, n: 48, missed: 0, AAD_P_pct: 0.4}}
  r1234zee/r13i1: {kij: 0.049139, fit: {T_min: 210.38 K, T_max: 368.69 K, n: 48, missed: 0, AAD_P_pct: 0.23}}
  r1234zee/r152a: {kij: 0.0024265, fit: {T_min: 210.38 K, T_max: 359.36 K, n: 47, missed: 0, AAD_P_pct: 0.45}}
  r1234zee/r245fa: {kij: 0.005893, fit: {T_min: 210.38 K, T_max: 397.12 K, n: 47, missed: 0, AAD_P_pct: 1.2}}
  r124/r142b: {kij: -0.0081846, fit: {T_min: 217.49 K, T_max: 381.54 K, n: 48, missed: 0, AAD_P_pct: 0.42}}
  r1243zf/isobutane: {kij: 0.10758 - 6.5992/T, fit: {T_min: 207.31 K, T_max: 379.26 K, n: 47, missed: 0, AAD_P_pct: 0.82}}
  r1243zf/r1234zee: {kij: 0.0083532, fit: {T_min: 207.31 K, T_max: 355.74 K, n: 48, missed: 0, AAD_P_pct: 0.16}}
  r1243zf/r152a: {kij: 0.0018042, fit: {T_min: 207.31 K, T_max: 359.36 K, n: 48, missed: 0, AAD_P_pct: 0.5}}
  r125/ammonia: {kij: -0.11347, fit: {T_min: 195.5 K, T_max: 377.17 K, n: 45, missed: 0, AAD_P_pct: 3.1}}
  r125/butane: {kij: 0.1812 - 9.4286/T, fit: {T_min: 186.55 K, T_max: 395.37 K, n: 38, missed: 0, AAD_P_pct: 0.6}}
  r125/cyclopropane: {kij: 0.10087, fit: {T_min: 273 K, T_max: 370.78 K, n: 39, missed: 0, AAD_P_pct: 0.46}}
  r125/dimethyl-ether: {g12: -439.72 + 3.0626*T, g21: 5.2805 - 1.8086*T, fit: {T_min: 186.55 K, T_max: 372.35 K, n: 43, missed: 0, AAD_P_pct: 0.19}}
  r125/ethanol: {g12: 2.6708*T - 0.0062618*T^2, g21: -0.80859*T + 0.0035672*T^2, fit: {T_min: 216.18 K, T_max: 478.68 K, n: 40, missed: 0, AAD_P_pct: 0.77}}
  r125/hfe143m: {kij: -0.0074952, fit: {T_min: 240 K, T_max: 351.46 K, n: 47, missed: 0, AAD_P_pct: 0.27}}
  r125/isobutane: {kij: 0.18482 - 12.311/T, fit: {T_min: 186.55 K, T_max: 379.26 K, n: 41, missed: 0, AAD_P_pct: 1.5}}
  r125/propane: {kij: 0.17786 - 8.2252/T, fit: {T_min: 186.55 K, T_max: 344 K, n: 40, missed: 0, AAD_P_pct: 0.39}}
  r125/propylene: {kij: 0.11212 - 3.9256/T, fit: {T_min: 186.55 K, T_max: 338.72 K, n: 48, missed: 0, AAD_P_pct: 0.46}}
  r125/r115: {kij: 0.07123 - 2.9006/T, fit: {T_min: 186.55 K, T_max: 328.38 K, n: 48, missed: 0, AAD_P_pct: 0.37}}
  r125/r1234yf: {kij: 0.001263, fit: {T_min: 186.55 K, T_max: 342.1 K, n: 48, missed: 0, AAD_P_pct: 0.21}}
  r125/r1234zee: {kij: 0.0026168, fit: {T_min: 186.55 K, T_max: 355.74 K, n: 48, missed: 0, AAD_P_pct: 0.58}}
  r125/r1243zf: {kij: 0.0001751, fit: {T_min: 186.55 K, T_max: 350.54 K, n: 48, missed: 0, AAD_P_pct: 0.56}}
  r125/r134a: {kij: 0.01228 - 3.127/T, fit: {T_min: 186.55 K, T_max: 348.02 K, n: 48, missed: 0, AAD_P_pct: 0.2}}
  r125/r13i1: {kij: 0.057229, fit: {T_min: 186.55 K, T_max: 368.69 K, n: 45, missed: 0, AAD_P_pct: 1.5}}
  r125/r143a: {kij: 0.00049347 - 3.4285/T, fit: {T_min: 186.55 K, T_max: 321.65 K, n: 48, missed: 0, AAD_P_pct: 0.18}}
  r125/r152a: {kij: -0.014009, fit: {T_min: 186.55 K, T_max: 359.36 K, n: 46, missed: 0, AAD_P_pct: 0.99}}
  r125/r161: {kij: -0.010037, fit: {T_min: 186.55 K, T_max: 348.98 K, n: 47, missed: 0, AAD_P_pct: 1.4}}
  r125/r227ea: {kij: 0.0013355, fit: {T_min: 186.55 K, T_max: 348.66 K, n: 48, missed: 0, AAD_P_pct: 0.23}}
  r125/r236ea: {kij: 0.0052877, fit: {T_min: 243 K, T_max: 383.54 K, n: 43, missed: 0, AAD_P_pct: 0.27}}
  r125/r236fa: {kij: -0.005502 + 1.8498/T, fit: {T_min: 186.55 K, T_max: 370.21 K, n: 45, missed: 0, AAD_P_pct: 0.21}}
  r125/r245fa: {kij: 0.0063552, fit: {T_min: 186.55 K, T_max: 397.12 K, n: 43, missed: 0, AAD_P_pct: 0.84}}
  r125/r32: {kij: 0.02684 - 7.5851/T, fit: {T_min: 186.55 K, T_max: 326.67 K, n: 44, missed: 0, AAD_P_pct: 0.21}}
  r13/butane: {kij: 0.069794, fit: {T_min: 178.55 K, T_max: 395.37 K, n: 42, missed: 0, AAD_P_pct: 2.4}}
  r13/isobutane: {kij: 0.05979, fit: {T_min: 171.28 K, T_max: 379.26 K, n: 42, missed: 0, AAD_P_pct: 1.6}}
  r13/propylene: {kij: 0.068897 - 2.2227/T, fit: {T_min: 166.68 K, T_max: 338.72 K, n: 45, missed: 0, AAD_P_pct: 0.32}}
  r13/r113: {kij: 0.033691, fit: {T_min: 236.93 K, T_max: 453.11 K, n: 35, missed: 0, AAD_P_pct: 1.9}}
  r13/r11: {kij: 0.032193, fit: {T_min: 197.87 K, T_max: 438.13 K, n: 38, missed: 0, AAD_P_pct: 1.1}}
  r13/r12: {kij: 0.05205, fit: {T_min: 166.68 K, T_max: 358.16 K, n: 43, missed: 0, AAD_P_pct: 1.2}}
  r1336mzzz/r1130e: {g12: 151.15 + 1.0121*T, g21: 593.75 - 1.5673*T, fit: {T_min: 244.47 K, T_max: 479.59 K, n: 43, missed: 0, AAD_P_pct: 0.72}}
  r134a/ammonia: {g12: 348.36 + 1.2507*T, g21: 485.5 - 2.931*T, fit: {T_min: 205.82 K, T_max: 377.17 K, n: 41, missed: 0, AAD_P_pct: 0.34}}
  r134a/butane: {g12: 615.95 - 1.1029*T, g21: 584.44 - 0.54515*T, fit: {T_min: 205.82 K, T_max: 395.37 K, n: 39, missed: 0, AAD_P_pct: 0.7}}
  r134a/cyclopropane: {kij: 0.11919, fit: {T_min: 273 K, T_max: 370.78 K, n: 44, missed: 0, AAD_P_pct: 0.43}}
  r134a/dimethyl-ether: {kij: -0.053118 + 4.7395/T, fit: {T_min: 205.82 K, T_max: 372.35 K, n: 47, missed: 0, AAD_P_pct: 0.37}}
  r134a/ethanol: {g12: 1086.6 - 0.33142*T, g21: 341.99 - 1.1199*T, fit: {T_min: 216.18 K, T_max: 478.68 K, n: 29, missed: 0, AAD_P_pct: 4}}
  r134a/hfe143m: {kij: 0.0039976, fit: {T_min: 240 K, T_max: 351.46 K, n: 48, missed: 0, AAD_P_pct: 0.22}}
  r134a/isobutane: {kij: 0.18318 - 7.6113/T, fit: {T_min: 205.82 K, T_max: 379.26 K, n: 40, missed: 0, AAD_P_pct: 1.1}}
  r134a/methanol: {kij: 0.0065356 - 13.111/T, fit: {T_min: 215.62 K, T_max: 477.44 K, n: 42, missed: 0, AAD_P_pct: 1.4}}
  r134a/r1233zde: {kij: 0.053415, fit: {T_min: 205.82 K, T_max: 408.14 K, n: 46, missed: 0, AAD_P_pct: 1.4}}
  r134a/r1234zee: {kij: 0.015027, fit: {T_min: 205.82 K, T_max: 355.74 K, n: 48, missed: 0, AAD_P_pct: 0.36}}
  r134a/r123: {kij: 0.034617, fit: {T_min: 205.82 K, T_max: 424.85 K, n: 45, missed: 0, AAD_P_pct: 0.76}}
  r134a/r1243zf: {kij: 0.0095815, fit: {T_min: 205.82 K, T_max: 350.54 K, n: 48, missed: 0, AAD_P_pct: 0.17}}
  r134a/r124: {kij: 0.015043, fit: {T_min: 205.82 K, T_max: 367.75 K, n: 48, missed: 0, AAD_P_pct: 0.2}}
  r134a/r12: {kij: 0.10633 - 4.1242/T, fit: {T_min: 205.82 K, T_max: 358.16 K, n: 48, missed: 0, AAD_P_pct: 0.42}}
  r134a/r1336mzze: {g12: 145.18 - 1.343*T, g21: 124.15 + 0.81756*T, fit: {T_min: 205.82 K, T_max: 375.28 K, n: 48, missed: 0, AAD_P_pct: 0.14}}
  r134a/r141b: {kij: 0.04661, fit: {T_min: 205.82 K, T_max: 444.08 K, n: 43, missed: 0, AAD_P_pct: 1.3}}
  r134a/r142b: {kij: 0.018557, fit: {T_min: 205.82 K, T_max: 381.54 K, n: 48, missed: 0, AAD_P_pct: 0.29}}
  r134a/r152a: {kij: 0.0028862 - 4.4513/T, fit: {T_min: 205.82 K, T_max: 359.36 K, n: 48, missed: 0, AAD_P_pct: 0.23}}
  r134a/r161: {kij: -0.024612 + 2.7838/T, fit: {T_min: 205.82 K, T_max: 348.98 K, n: 48, missed: 0, AAD_P_pct: 0.2}}
  r134a/r227ea: {kij: 0.0064818, fit: {T_min: 205.82 K, T_max: 348.66 K, n: 48, missed: 0, AAD_P_pct: 0.2}}
  r134a/r236fa: {kij: -0.0027122, fit: {T_min: 205.82 K, T_max: 370.21 K, n: 48, missed: 0, AAD_P_pct: 0.26}}
  r134a/r245fa: {kij: 0.001004, fit: {T_min: 205.82 K, T_max: 397.12 K, n: 46, missed: 0, AAD_P_pct: 0.33}}
  r13i1/isobutane: {kij: 0.022743, fit: {T_min: 218.04 K, T_max: 379.26 K, n: 48, missed: 0, AAD_P_pct: 0.18}}
  r14/ethane: {kij: 0.14878, fit: {T_min: 128.24 K, T_max: 283.95 K, n: 34, missed: 0, AAD_P_pct: 3.3}}
  r14/propane: {kij: 0.18643, fit: {T_min: 155.35 K, T_max: 344 K, n: 27, missed: 0, AAD_P_pct: 13}}
  r14/r1234yf: {g12: 143.7 - 1.6903*T, g21: 129.1 + 0.89683*T, fit: {T_min: 154.5 K, T_max: 342.1 K, n: 38, missed: 0, AAD_P_pct: 0.82}}
  r14/r13: {kij: 0.029795, fit: {T_min: 127.28 K, T_max: 281.84 K, n: 41, missed: 0, AAD_P_pct: 0.62}}
  r14/r218: {kij: 0.016285, fit: {T_min: 144.91 K, T_max: 320.87 K, n: 37, missed: 0, AAD_P_pct: 1.1}}
  r14/r22: {g12: 113.23 - 0.8139*T, g21: 78.787 + 0.37825*T, fit: {T_min: 155.1 K, T_max: 343.44 K, n: 36, missed: 0, AAD_P_pct: 0.31}}
  r14/r23: {g12: 235.04 + 0.12309*T, g21: 349.61 - 1.2723*T, fit: {T_min: 125.7 K, T_max: 278.34 K, n: 38, missed: 0, AAD_P_pct: 0.96}}
  r14/r41: {kij: 0.12141 - 2.3817/T, fit: {T_min: 133.26 K, T_max: 295.07 K, n: 34, missed: 0, AAD_P_pct: 0.46}}
  r142b/r113: {kij: 0.031144, fit: {T_min: 236.93 K, T_max: 453.11 K, n: 45, missed: 0, AAD_P_pct: 0.31}}
  r142b/r141b: {kij: 0.0089914, fit: {T_min: 225.64 K, T_max: 444.08 K, n: 46, missed: 0, AAD_P_pct: 0.28}}
  r143a/butane: {g12: 394.18 - 0.86397*T, g21: 415.31 - 0.25324*T, fit: {T_min: 190.22 K, T_max: 395.37 K, n: 42, missed: 0, AAD_P_pct: 0.65}}
  r143a/dimethyl-ether: {kij: -0.0042882, fit: {T_min: 190.22 K, T_max: 372.35 K, n: 45, missed: 0, AAD_P_pct: 0.51}}
  r143a/isobutane: {g12: 388.74 - 0.87653*T, g21: 368.69 - 0.20955*T, fit: {T_min: 190.22 K, T_max: 379.26 K, n: 44, missed: 0, AAD_P_pct: 0.47}}
  r143a/isobutene: {kij: 0.08458, fit: {T_min: 190.22 K, T_max: 388.82 K, n: 45, missed: 0, AAD_P_pct: 1.4}}
  r143a/propane: {kij: 0.14349 - 5.0684/T, fit: {T_min: 190.22 K, T_max: 344 K, n: 45, missed: 0, AAD_P_pct: 0.41}}
  r143a/r1234yf: {kij: 0.0084143, fit: {T_min: 190.22 K, T_max: 342.1 K, n: 48, missed: 0, AAD_P_pct: 0.27}}
  r143a/r1234zee: {kij: 0.0088156, fit: {T_min: 190.22 K, T_max: 355.74 K, n: 46, missed: 0, AAD_P_pct: 1.1}}
  r143a/r12: {g12: 2.5405*T - 0.0036203*T^2, g21: 0.41471*T - 0.0026464*T^2, fit: {T_min: 190.22 K, T_max: 358.16 K, n: 46, missed: 0, AAD_P_pct: 0.6}}
  r143a/r134a: {kij: -0.0046271, fit: {T_min: 190.22 K, T_max: 348.02 K, n: 48, missed: 0, AAD_P_pct: 0.24}}
  r143a/r152a: {kij: 0.011031, fit: {T_min: 190.22 K, T_max: 359.36 K, n: 48, missed: 0, AAD_P_pct: 0.2}}
  r143a/r161: {kij: -0.005307, fit: {T_min: 190.22 K, T_max: 348.98 K, n: 48, missed: 0, AAD_P_pct: 0.27}}
  r143a/r22: {kij: -0.011, fit: {T_min: 190.22 K, T_max: 343.44 K, n: 46, missed: 0, AAD_P_pct: 0.23}}
  r143a/r236fa: {kij: -0.028253 + 4.3822/T, fit: {T_min: 190.22 K, T_max: 370.21 K, n: 45, missed: 0, AAD_P_pct: 0.27}}
  r143a/r32: {kij: 0.015461, fit: {T_min: 190.22 K, T_max: 326.67 K, n: 48, missed: 0, AAD_P_pct: 0.37}}
  r152a/ammonia: {g12: 333.3 + 1.0633*T, g21: 492.98 - 2.6298*T, fit: {T_min: 212.53 K, T_max: 377.17 K, n: 48, missed: 0, AAD_P_pct: 0.28}}
  r152a/butane: {g12: 506.9 - 1.2201*T, g21: 437.2 - 0.12372*T, fit: {T_min: 212.53 K, T_max: 395.37 K, n: 44, missed: 0, AAD_P_pct: 0.42}}
  r152a/ethanol: {g12: 1130.4 - 0.45758*T, g21: 427.76 - 1.1911*T, fit: {T_min: 216.18 K, T_max: 478.68 K, n: 28, missed: 0, AAD_P_pct: 3.8}}
  r152a/isobutane: {kij: 0.1423 - 6.875/T, fit: {T_min: 212.53 K, T_max: 379.26 K, n: 48, missed: 0, AAD_P_pct: 0.29}}
  r152a/isobutene: {kij: 0.087389, fit: {T_min: 212.53 K, T_max: 388.82 K, n: 48, missed: 0, AAD_P_pct: 0.88}}
  r152a/methanol: {kij: 0.045323 - 14.765/T, fit: {T_min: 215.62 K, T_max: 477.44 K, n: 43, missed: 0, AAD_P_pct: 2.2}}
  r152a/pentane: {g12: 485.72 - 1.1047*T, g21: 482.12 - 0.23782*T, fit: {T_min: 212.53 K, T_max: 436.82 K, n: 41, missed: 0, AAD_P_pct: 0.88}}
  r152a/r113: {kij: 0.085904, fit: {T_min: 236.93 K, T_max: 453.11 K, n: 43, missed: 0, AAD_P_pct: 1.4}}
  r152a/r114: {g12: 400.62 - 1.4146*T, g21: 233.92 + 0.52624*T, fit: {T_min: 273.15 K, T_max: 391.17 K, n: 45, missed: 0, AAD_P_pct: 0.12}}
  r152a/r1233zde: {kij: 0.039988, fit: {T_min: 212.53 K, T_max: 408.14 K, n: 47, missed: 0, AAD_P_pct: 1.3}}
  r152a/r1336mzze: {g12: 174.26 - 1.6441*T, g21: 128.65 + 1.0631*T, fit: {T_min: 212.53 K, T_max: 375.28 K, n: 48, missed: 0, AAD_P_pct: 0.13}}
  r152a/r13i1: {kij: 0.051388, fit: {T_min: 212.53 K, T_max: 368.69 K, n: 48, missed: 0, AAD_P_pct: 0.2}}
  r152a/r142b: {kij: 0.040281, fit: {T_min: 212.53 K, T_max: 381.54 K, n: 48, missed: 0, AAD_P_pct: 0.34}}
  r152a/r245fa: {kij: 0.07423, fit: {T_min: 212.53 K, T_max: 397.12 K, n: 48, missed: 0, AAD_P_pct: 0.74}}
  r161/r1234zee: {kij: -0.01552, fit: {T_min: 206.39 K, T_max: 355.74 K, n: 47, missed: 0, AAD_P_pct: 0.33}}
  r161/r1336mzze: {kij: -0.046228 + 7.0482/T, fit: {T_min: 206.39 K, T_max: 375.28 K, n: 48, missed: 0, AAD_P_pct: 0.18}}
  r161/r152a: {kij: -0.00082159, fit: {T_min: 206.39 K, T_max: 359.36 K, n: 48, missed: 0, AAD_P_pct: 0.27}}
  r21/ethanol: {kij: 0.30666 - 43.517/T, fit: {T_min: 249 K, T_max: 478.68 K, n: 23, missed: 0, AAD_P_pct: 0.63}}
  r21/methanol: {g12: 498.52 - 0.52926*T, g21: 1096.4 - 0.64653*T, fit: {T_min: 287.07 K, T_max: 477.44 K, n: 24, missed: 0, AAD_P_pct: 1.7}}
  r218/r1234yf: {kij: 0.056173, fit: {T_min: 189.76 K, T_max: 342.1 K, n: 48, missed: 0, AAD_P_pct: 0.62}}
  r218/r124: {kij: 0.047808, fit: {T_min: 189.76 K, T_max: 367.75 K, n: 45, missed: 0, AAD_P_pct: 0.76}}
  r218/r134a: {g12: 417.9 - 0.17485*T, g21: 458.7 - 1.3741*T, fit: {T_min: 189.76 K, T_max: 348.02 K, n: 45, missed: 0, AAD_P_pct: 0.35}}
  r218/r152a: {g12: 640.02 - 0.34509*T, g21: 765.8 - 2.1231*T, fit: {T_min: 189.76 K, T_max: 359.36 K, n: 32, missed: 0, AAD_P_pct: 0.54}}
  r218/r22: {g12: 376.61 - 0.2426*T, g21: 416.98 - 1.0948*T, fit: {T_min: 189.76 K, T_max: 343.44 K, n: 46, missed: 0, AAD_P_pct: 0.32}}
  r218/r32: {g12: 596.17 + 0.5506*T, g21: 1123.4 - 3.9859*T, fit: {T_min: 189.76 K, T_max: 326.67 K, n: 28, missed: 0, AAD_P_pct: 0.43}}
  r218/rc318: {kij: -0.067029, fit: {T_min: 233.35 K, T_max: 361.19 K, n: 45, missed: 0, AAD_P_pct: 1}}
  r22/acetone: {kij: -0.068614, fit: {T_min: 213.4 K, T_max: 472.53 K, n: 38, missed: 0, AAD_P_pct: 12}}
  r22/benzene: {g12: -19.934 - 1.8908*T, g21: 185.53 + 1.9594*T, fit: {T_min: 278.67 K, T_max: 522.68 K, n: 36, missed: 0, AAD_P_pct: 0.69}}
  r22/cyclohexane: {g12: 320.7 - 1.2224*T, g21: 244.43 + 0.39806*T, fit: {T_min: 279.47 K, T_max: 514.85 K, n: 37, missed: 0, AAD_P_pct: 0.7}}
  r22/dimethyl-ether: {g12: -224.62 + 1.002*T, g21: -185.12 - 0.61747*T, fit: {T_min: 203.11 K, T_max: 372.35 K, n: 44, missed: 0, AAD_P_pct: 0.26}}
  r22/ethanol: {g12: 4.3536*T - 0.0070775*T^2, g21: -0.99235*T + 0.0011786*T^2, fit: {T_min: 216.18 K, T_max: 478.68 K, n: 42, missed: 0, AAD_P_pct: 2.2}}
  r22/hexane: {kij: 0.084939 - 5.6925/T, fit: {T_min: 213.28 K, T_max: 472.27 K, n: 42, missed: 0, AAD_P_pct: 1.8}}
  r22/methanol: {g12: 2.1342*T - 0.0042066*T^2, g21: -1.1329*T + 0.0027496*T^2, fit: {T_min: 215.62 K, T_max: 477.44 K, n: 42, missed: 0, AAD_P_pct: 0.33}}
  r22/pentane: {kij: 0.11458 - 7.3008/T, fit: {T_min: 203.11 K, T_max: 436.82 K, n: 44, missed: 0, AAD_P_pct: 1.6}}
  r22/propane: {kij: 0.098792 - 4.1803/T, fit: {T_min: 203.11 K, T_max: 344 K, n: 48, missed: 0, AAD_P_pct: 0.3}}
  r22/r113: {kij: 0.035801, fit: {T_min: 236.93 K, T_max: 453.11 K, n: 40, missed: 0, AAD_P_pct: 1.3}}
  r22/r114: {g12: 201.69 - 1.7491*T, g21: 108.37 + 1.3225*T, fit: {T_min: 273.15 K, T_max: 391.17 K, n: 45, missed: 0, AAD_P_pct: 0.12}}
  r22/r11: {g12: 177.15 - 1.0351*T, g21: 66.371 + 0.71193*T, fit: {T_min: 203.11 K, T_max: 438.13 K, n: 44, missed: 0, AAD_P_pct: 0.2}}
  r22/r123: {kij: 0.0048862, fit: {T_min: 203.11 K, T_max: 424.85 K, n: 44, missed: 0, AAD_P_pct: 1.4}}
  r22/r12: {kij: 0.05997 - 2.9233/T, fit: {T_min: 203.11 K, T_max: 358.16 K, n: 48, missed: 0, AAD_P_pct: 0.13}}
  r22/r134a: {kij: 0.011848, fit: {T_min: 203.11 K, T_max: 348.02 K, n: 48, missed: 0, AAD_P_pct: 0.26}}
  r22/r142b: {kij: -0.0078233, fit: {T_min: 203.11 K, T_max: 381.54 K, n: 48, missed: 0, AAD_P_pct: 0.64}}
  r22/r152a: {kij: -0.015282, fit: {T_min: 203.11 K, T_max: 359.36 K, n: 48, missed: 0, AAD_P_pct: 0.37}}
  r22/r21: {kij: 0.0081533, fit: {T_min: 203.11 K, T_max: 421.03 K, n: 44, missed: 0, AAD_P_pct: 0.38}}
  r22/rc318: {kij: 0.036135, fit: {T_min: 233.35 K, T_max: 361.19 K, n: 48, missed: 0, AAD_P_pct: 6.3}}
  r227ea/butane: {kij: 0.16732 - 8.5369/T, fit: {T_min: 206.2 K, T_max: 395.37 K, n: 40, missed: 0, AAD_P_pct: 0.27}}
  r227ea/dimethyl-ether: {g12: -302.68 + 2.9436*T, g21: -169.84 - 2.0832*T, fit: {T_min: 206.2 K, T_max: 372.35 K, n: 46, missed: 0, AAD_P_pct: 0.29}}
  r227ea/isobutane: {kij: 0.15513 - 6.8302/T, fit: {T_min: 206.2 K, T_max: 379.26 K, n: 42, missed: 0, AAD_P_pct: 0.21}}
  r227ea/isobutene: {kij: 0.10473 - 3.6535/T, fit: {T_min: 206.2 K, T_max: 388.82 K, n: 44, missed: 0, AAD_P_pct: 0.21}}
  r227ea/r1234zee: {kij: 0.0026042, fit: {T_min: 206.2 K, T_max: 355.74 K, n: 48, missed: 0, AAD_P_pct: 0.21}}
  r227ea/r1336mzze: {kij: 0.010743, fit: {T_min: 206.2 K, T_max: 375.28 K, n: 48, missed: 0, AAD_P_pct: 0.3}}
  r227ea/r152a: {kij: -0.014267, fit: {T_min: 206.2 K, T_max: 359.36 K, n: 48, missed: 0, AAD_P_pct: 0.95}}
  r227ea/r161: {g12: 175.79 + 0.8731*T, g21: -228.85 - 1.154*T, fit: {T_min: 206.2 K, T_max: 348.98 K, n: 48, missed: 0, AAD_P_pct: 0.71}}
  r23/butane: {g12: 413.54 - 0.65213*T, g21: 509.79 - 0.44895*T, fit: {T_min: 178.55 K, T_max: 395.37 K, n: 30, missed: 0, AAD_P_pct: 1.8}}
  r23/carbon-dioxide: {kij: 0.0061024, fit: {T_min: 216.59 K, T_max: 282.84 K, n: 47, missed: 0, AAD_P_pct: 0.19}}
  r23/ethane: {kij: 0.23394 - 9.6922/T, fit: {T_min: 164.61 K, T_max: 283.95 K, n: 35, missed: 0, AAD_P_pct: 0.51}}
  r23/isobutane: {g12: 425.63 - 0.76899*T, g21: 474.02 - 0.44935*T, fit: {T_min: 171.28 K, T_max: 379.26 K, n: 31, missed: 0, AAD_P_pct: 1.5}}
  r23/isopentane: {kij: 0.23138 - 12.308/T, fit: {T_min: 193.35 K, T_max: 428.13 K, n: 31, missed: 0, AAD_P_pct: 4.4}}
  r23/pentane: {kij: 0.24089 - 16.348/T, fit: {T_min: 197.27 K, T_max: 436.82 K, n: 28, missed: 0, AAD_P_pct: 3.4}}
  r23/propane: {kij: 0.22053 - 7.0721/T, fit: {T_min: 164.61 K, T_max: 344 K, n: 32, missed: 0, AAD_P_pct: 1.6}}
  r23/propylene: {kij: 0.1396 - 4.7474/T, fit: {T_min: 164.61 K, T_max: 338.72 K, n: 44, missed: 0, AAD_P_pct: 0.34}}
  r23/r113: {kij: 0.10496, fit: {T_min: 236.93 K, T_max: 417.08 K, n: 34, missed: 0, AAD_P_pct: 3.7}}
  r23/r114: {kij: 0.10123, fit: {T_min: 273.15 K, T_max: 391.17 K, n: 33, missed: 0, AAD_P_pct: 1.3}}
  r23/r11: {kij: 0.1547 - 7.4606/T, fit: {T_min: 197.87 K, T_max: 438.13 K, n: 35, missed: 0, AAD_P_pct: 1.7}}
  r23/r1234yf: {g12: 130.73 - 1.8956*T, g21: -15.342 + 1.5681*T, fit: {T_min: 164.61 K, T_max: 342.1 K, n: 44, missed: 0, AAD_P_pct: 0.23}}
  r23/r125: {kij: 0.00052069, fit: {T_min: 172.52 K, T_max: 315.43 K, n: 46, missed: 0, AAD_P_pct: 0.51}}
  r23/r12: {g12: 310.85 - 0.81171*T, g21: 283.41 - 0.17566*T, fit: {T_min: 164.61 K, T_max: 358.16 K, n: 43, missed: 0, AAD_P_pct: 0.87}}
  r23/r134a: {kij: -0.021145 + 3.2222/T, fit: {T_min: 169.85 K, T_max: 348.02 K, n: 42, missed: 0, AAD_P_pct: 0.52}}
  r23/r13: {kij: 0.098715, fit: {T_min: 164.61 K, T_max: 281.84 K, n: 48, missed: 0, AAD_P_pct: 0.96}}
  r23/r143a: {g12: 228.12 + 0.62727*T, g21: -51.068 - 0.50277*T, fit: {T_min: 164.61 K, T_max: 321.65 K, n: 45, missed: 0, AAD_P_pct: 0.83}}
  r23/r152a: {kij: -0.02699 + 2.249/T, fit: {T_min: 164.61 K, T_max: 359.36 K, n: 41, missed: 0, AAD_P_pct: 0.48}}
  r23/r218: {g12: 335.73 - 2.3018*T, g21: 350.98 + 0.73547*T, fit: {T_min: 164.61 K, T_max: 320.87 K, n: 45, missed: 0, AAD_P_pct: 0.82}}
  r23/r227ea: {kij: 0.024297, fit: {T_min: 164.61 K, T_max: 348.66 K, n: 42, missed: 0, AAD_P_pct: 1.7}}
  r23/r22: {kij: 0.023129, fit: {T_min: 164.61 K, T_max: 343.44 K, n: 44, missed: 0, AAD_P_pct: 0.56}}
  r23/r32: {kij: -0.016452 + 1.7369/T, fit: {T_min: 164.61 K, T_max: 326.67 K, n: 45, missed: 0, AAD_P_pct: 0.26}}
  r23/sulfur-hexafluoride: {g12: 406.37 - 1.655*T, g21: 160.61 + 0.81597*T, fit: {T_min: 223.56 K, T_max: 296.41 K, n: 44, missed: 0, AAD_P_pct: 0.086}}
  r23/toluene: {g12: -2.4189*T - 0.00096763*T^2, g21: 4.5973*T - 0.0020286*T^2, fit: {T_min: 248.53 K, T_max: 500.03 K, n: 33, missed: 0, AAD_P_pct: 3}}
  r236fa/dimethyl-ether: {kij: -0.13441 + 11.134/T, fit: {T_min: 218.94 K, T_max: 372.35 K, n: 47, missed: 0, AAD_P_pct: 0.71}}
  r236fa/isobutane: {g12: 646.83 - 0.60791*T, g21: 484.41 - 1.0292*T, fit: {T_min: 218.94 K, T_max: 379.26 K, n: 45, missed: 0, AAD_P_pct: 0.34}}
  r245fa/isopentane: {g12: 790.52 - 0.79819*T, g21: 532.32 - 0.88653*T, fit: {T_min: 234.86 K, T_max: 428.13 K, n: 40, missed: 0, AAD_P_pct: 0.61}}
  r245fa/pentane: {g12: 731.2 - 1.2632*T, g21: 663.44 - 0.49096*T, fit: {T_min: 234.86 K, T_max: 436.82 K, n: 37, missed: 0, AAD_P_pct: 0.63}}
  r245fa/r1233zde: {kij: 0.034861, fit: {T_min: 234.86 K, T_max: 408.14 K, n: 48, missed: 0, AAD_P_pct: 0.22}}
  r32/1-butene: {g12: 411.33 - 0.11748*T, g21: 948.09 - 1.4146*T, fit: {T_min: 193.19 K, T_max: 389.94 K, n: 26, missed: 0, AAD_P_pct: 1.3}}
  r32/butane: {g12: 605.73 - 1.1686*T, g21: 763.01 - 0.84944*T, fit: {T_min: 193.19 K, T_max: 395.37 K, n: 31, missed: 0, AAD_P_pct: 1.2}}
  r32/dimethyl-ether: {kij: -0.0015718, fit: {T_min: 193.19 K, T_max: 372.35 K, n: 46, missed: 0, AAD_P_pct: 1.1}}
  r32/ethanol: {kij: 0.15087 - 22.643/T, fit: {T_min: 216.18 K, T_max: 478.68 K, n: 29, missed: 0, AAD_P_pct: 7.5}}
  r32/isobutane: {g12: 636.9 - 1.0037*T, g21: 749.83 - 0.94922*T, fit: {T_min: 193.19 K, T_max: 379.26 K, n: 33, missed: 0, AAD_P_pct: 1.4}}
  r32/methanol: {g12: 515.81 - 0.58754*T, g21: 74.923 + 0.1122*T, fit: {T_min: 215.62 K, T_max: 477.44 K, n: 42, missed: 0, AAD_P_pct: 1}}
  r32/propane: {g12: 749.09 - 1.62*T, g21: 705.52 - 0.83793*T, fit: {T_min: 193.19 K, T_max: 344 K, n: 33, missed: 0, AAD_P_pct: 0.67}}
  r32/propylene: {kij: 0.15325 - 5.2258/T, fit: {T_min: 193.19 K, T_max: 338.72 K, n: 48, missed: 0, AAD_P_pct: 0.57}}
  r32/r115: {g12: 772.78 - 2.6525*T, g21: 596.96 - 0.13025*T, fit: {T_min: 193.19 K, T_max: 328.38 K, n: 40, missed: 0, AAD_P_pct: 0.59}}
  r32/r1234yf: {kij: 0.057854 - 5.4764/T, fit: {T_min: 193.19 K, T_max: 342.1 K, n: 47, missed: 0, AAD_P_pct: 0.44}}
  r32/r1234zee: {kij: 0.019686, fit: {T_min: 193.19 K, T_max: 355.74 K, n: 47, missed: 0, AAD_P_pct: 0.87}}
  r32/r123: {kij: 0.051299, fit: {T_min: 193.19 K, T_max: 424.85 K, n: 42, missed: 0, AAD_P_pct: 1.3}}
  r32/r12: {g12: 511.89 - 1.5522*T, g21: 429.48 - 0.10334*T, fit: {T_min: 193.19 K, T_max: 358.16 K, n: 44, missed: 0, AAD_P_pct: 0.56}}
  r32/r1336mzze: {g12: 226.84 - 3.1582*T, g21: -2.5255 + 2.4796*T, fit: {T_min: 200.15 K, T_max: 375.28 K, n: 43, missed: 0, AAD_P_pct: 0.56}}
  r32/r134a: {kij: -0.000738, fit: {T_min: 193.19 K, T_max: 348.02 K, n: 44, missed: 0, AAD_P_pct: 0.31}}
  r32/r13i1: {g12: 321.14 - 1.1213*T, g21: 306.73 + 0.35167*T, fit: {T_min: 193.19 K, T_max: 368.69 K, n: 44, missed: 0, AAD_P_pct: 0.32}}
  r32/r142b: {kij: 0.033927, fit: {T_min: 193.19 K, T_max: 381.54 K, n: 45, missed: 0, AAD_P_pct: 1}}
  r32/r152a: {kij: 0.0032143, fit: {T_min: 193.19 K, T_max: 359.36 K, n: 48, missed: 0, AAD_P_pct: 0.3}}
  r32/r161: {kij: 0.01412, fit: {T_min: 193.19 K, T_max: 348.98 K, n: 47, missed: 0, AAD_P_pct: 0.6}}
  r32/r227ea: {kij: 0.013818, fit: {T_min: 193.19 K, T_max: 348.66 K, n: 46, missed: 0, AAD_P_pct: 0.71}}
  r32/r22: {kij: 0.0083708, fit: {T_min: 193.19 K, T_max: 343.44 K, n: 48, missed: 0, AAD_P_pct: 0.32}}
  r32/r236ea: {kij: -0.046535 + 8.5438/T, fit: {T_min: 243 K, T_max: 383.54 K, n: 42, missed: 0, AAD_P_pct: 0.28}}
  r32/r236fa: {kij: -0.023935 + 5.2596/T, fit: {T_min: 193.19 K, T_max: 370.21 K, n: 44, missed: 0, AAD_P_pct: 0.51}}
  r32/r40: {kij: 0.052336, fit: {T_min: 230 K, T_max: 389.32 K, n: 44, missed: 0, AAD_P_pct: 0.31}}
  r32/sulfur-dioxide: {kij: -0.028009 + 4.3355/T, fit: {T_min: 197.7 K, T_max: 400.5 K, n: 44, missed: 0, AAD_P_pct: 0.54}}
  r32/toluene: {g12: 451.53 - 2.1537*T, g21: 406.5 + 0.50701*T, fit: {T_min: 248.53 K, T_max: 550.33 K, n: 36, missed: 0, AAD_P_pct: 2.3}}
  r365mfc/isopentane: {kij: 0.14665 - 7.6647/T, fit: {T_min: 253 K, T_max: 428.13 K, n: 48, missed: 0, AAD_P_pct: 0.73}}
  r41/hydrogen-chloride: {kij: -0.22399 + 11.416/T, fit: {T_min: 174.5 K, T_max: 301.95 K, n: 45, missed: 0, AAD_P_pct: 0.76}}
  r41/r40: {kij: -0.041779 + 11.06/T, fit: {T_min: 230 K, T_max: 389.32 K, n: 39, missed: 0, AAD_P_pct: 0.41}}
  r41/toluene: {kij: 0.013559, fit: {T_min: 248.53 K, T_max: 550.33 K, n: 34, missed: 0, AAD_P_pct: 12}}
  rc318/butane: {kij: 0.18796 - 15.627/T, fit: {T_min: 233.35 K, T_max: 395.37 K, n: 44, missed: 0, AAD_P_pct: 0.33}}
  rc318/r124: {g12: 5.0781*T - 0.0028944*T^2, g21: -0.62896*T - 0.002606*T^2, fit: {T_min: 233.35 K, T_max: 367.75 K, n: 48, missed: 0, AAD_P_pct: 2.2}}
  sulfur-dioxide/acetone: {g12: -353.94 - 0.85346*T, g21: -335.67 + 0.97118*T, fit: {T_min: 236.85 K, T_max: 472.53 K, n: 41, missed: 0, AAD_P_pct: 0.33}}
  sulfur-dioxide/diethyl-ether: {g12: -320.62 - 1.9305*T, g21: 176.41 + 1.5701*T, fit: {T_min: 270 K, T_max: 435.15 K, n: 46, missed: 0, AAD_P_pct: 0.35}}
  sulfur-dioxide/methanol: {g12: 1237.3 + 0.057449*T, g21: -176.74 - 0.82681*T, fit: {T_min: 236.85 K, T_max: 477.44 K, n: 46, missed: 0, AAD_P_pct: 5.7}}
  sulfur-dioxide/toluene: {kij: -0.020164, fit: {T_min: 248.53 K, T_max: 550.33 K, n: 39, missed: 0, AAD_P_pct: 5.2}}
  sulfur-hexafluoride/pentane: {kij: 0.21962 - 10.377/T, fit: {T_min: 223.56 K, T_max: 436.82 K, n: 31, missed: 0, AAD_P_pct: 2.1}}
  sulfur-hexafluoride/r113: {kij: -0.024009, fit: {T_min: 236.93 K, T_max: 453.11 K, n: 33, missed: 0, AAD_P_pct: 22}}
  sulfur-hexafluoride/r32: {g12: 677.85 - 0.66283*T, g21: 779.47 - 1.9076*T, fit: {T_min: 223.56 K, T_max: 326.67 K, n: 36, missed: 0, AAD_P_pct: 0.52}}
  toluene/decane: {kij: -0.02744 + 7.3332/T, fit: {T_min: 325.46 K, T_max: 574.46 K, n: 48, missed: 0, AAD_P_pct: 0.72}}
  toluene/dodecane: {kij: -0.073576 + 17.084/T, fit: {T_min: 325.46 K, T_max: 612.03 K, n: 46, missed: 0, AAD_P_pct: 2.3}}
  toluene/ethylbenzene: {kij: -0.0039424, fit: {T_min: 325.46 K, T_max: 573.92 K, n: 48, missed: 0, AAD_P_pct: 0.66}}
  toluene/m-xylene: {kij: 0.0067009, fit: {T_min: 325.46 K, T_max: 573.71 K, n: 48, missed: 0, AAD_P_pct: 0.52}}
  toluene/nonane: {kij: -0.012168 + 6.8769/T, fit: {T_min: 325.46 K, T_max: 552.93 K, n: 48, missed: 0, AAD_P_pct: 0.55}}
  toluene/o-xylene: {kij: -0.013888 + 5.0827/T, fit: {T_min: 325.46 K, T_max: 586.14 K, n: 48, missed: 0, AAD_P_pct: 0.42}}
  toluene/p-xylene: {kij: 0.00057328, fit: {T_min: 325.46 K, T_max: 573.04 K, n: 46, missed: 0, AAD_P_pct: 0.39}}
  trans-2-butene/acetone: {g12: 367.57 + 0.2846*T, g21: 420.44 - 1.0898*T, fit: {T_min: 235.74 K, T_max: 472.53 K, n: 45, missed: 0, AAD_P_pct: 0.66}}
  trans-2-butene/ethanol: {g12: 1042.2 - 0.67427*T, g21: 464.08 - 1.179*T, fit: {T_min: 235.74 K, T_max: 478.68 K, n: 34, missed: 0, AAD_P_pct: 1.7}}
  trans-2-butene/methanol: {g12: 883.04 + 0.093808*T, g21: 950.12 - 2.2888*T, fit: {T_min: 235.74 K, T_max: 477.44 K, n: 24, missed: 0, AAD_P_pct: 1.2}}
  xenon/cyclopentane: {kij: -0.063908, fit: {T_min: 214.92 K, T_max: 475.9 K, n: 33, missed: 0, AAD_P_pct: 7.5}}
  xenon/cyclopropane: {kij: 0.15634, fit: {T_min: 273 K, T_max: 370.78 K, n: 33, missed: 0, AAD_P_pct: 15}}
  xenon/ethane: {kij: -0.0093369, fit: {T_min: 161.4 K, T_max: 283.95 K, n: 48, missed: 0, AAD_P_pct: 0.36}}
  xenon/hexane: {kij: -0.067481 + 17.7/T, fit: {T_min: 213.28 K, T_max: 429.11 K, n: 32, missed: 0, AAD_P_pct: 1.6}}
  xenon/hydrogen-chloride: {g12: 272.09 + 0.42756*T, g21: 352.53 - 1.3374*T, fit: {T_min: 161.4 K, T_max: 301.95 K, n: 44, missed: 0, AAD_P_pct: 0.38}}
  xenon/propane: {kij: -0.018642 + 2.2143/T, fit: {T_min: 161.4 K, T_max: 344 K, n: 42, missed: 0, AAD_P_pct: 0.25}}
  xenon/propylene: {kij: 0.026823, fit: {T_min: 161.4 K, T_max: 338.72 K, n: 43, missed: 0, AAD_P_pct: 1.5}}
  xenon/r40: {g12: 2.4114*T + 0.002662*T^2, g21: -0.7289*T - 0.0010402*T^2, fit: {T_min: 230 K, T_max: 389.32 K, n: 37, missed: 0, AAD_P_pct: 3.5}}
  xenon/r41: {kij: 0.16093 - 5.7129/T, fit: {T_min: 161.4 K, T_max: 295.07 K, n: 44, missed: 0, AAD_P_pct: 1.5}}
  xenon/sulfur-hexafluoride: {kij: 0.119, fit: {T_min: 223.56 K, T_max: 296.41 K, n: 45, missed: 0, AAD_P_pct: 0.94}}
