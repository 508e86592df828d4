# Written by `make pairs`. Each deviation is on points that were not fitted.
source: fitted to the mixture model of CoolProp 8.1.0, not to measurements
pairs:
  1-butene/acetone: {g12: 478.94 - 0.19473*T, g21: 385.1 - 0.96271*T, fit: {T_min: 230.61 K, T_max: 472.53 K, n: 45, missed: 0, AAD_P_pct: 0.81}}
  1-butene/butane: {kij: -0.036845 + 11.578/T, fit: {T_min: 230.61 K, T_max: 395.37 K, n: 48, missed: 0, AAD_P_pct: 0.46}}
  acetone/benzene: {kij: -0.0031207 + 10.011/T, fit: {T_min: 279.46 K, T_max: 522.68 K, n: 47, missed: 0, AAD_P_pct: 0.62}}
  acetone/cyclohexane: {g12: 798.45 - 1.8323*T, g21: 484.52 + 0.17163*T, fit: {T_min: 279.47 K, T_max: 514.85 K, n: 46, missed: 0, AAD_P_pct: 0.76}}
  acetone/decane: {kij: 0.0796, fit: {T_min: 279.46 K, T_max: 574.46 K, n: 45, missed: 0, AAD_P_pct: 3.3}}
  acetone/dimethyl-carbonate: {kij: -0.050099 + 18.822/T, fit: {T_min: 279.46 K, T_max: 518.01 K, n: 47, missed: 0, AAD_P_pct: 1.2}}
  acetone/dodecane: {kij: 0.049705, fit: {T_min: 279.46 K, T_max: 612.03 K, n: 41, missed: 0, AAD_P_pct: 7}}
  acetone/ethanol: {kij: 0.028112, fit: {T_min: 279.46 K, T_max: 478.68 K, n: 48, missed: 0, AAD_P_pct: 1}}
  acetone/heptane: {g12: 785.36 - 1.7665*T, g21: 644.22 - 0.42963*T, fit: {T_min: 279.46 K, T_max: 503.34 K, n: 48, missed: 0, AAD_P_pct: 1}}
  acetone/methanol: {kij: -0.035014 + 13.015/T, fit: {T_min: 279.46 K, T_max: 477.44 K, n: 48, missed: 0, AAD_P_pct: 1.4}}
  acetone/nonane: {g12: 601.63 - 2.0294*T, g21: 729.32 - 0.14461*T, fit: {T_min: 279.46 K, T_max: 552.93 K, n: 45, missed: 0, AAD_P_pct: 1.8}}
  acetone/p-xylene: {g12: 514.31 - 2.1238*T, g21: 90.038 + 1.167*T, fit: {T_min: 286.4 K, T_max: 573.04 K, n: 44, missed: 0, AAD_P_pct: 0.93}}
  acetone/toluene: {kij: 0.016379 + 9.0733/T, fit: {T_min: 279.46 K, T_max: 550.33 K, n: 46, missed: 0, AAD_P_pct: 1.5}}
  acetone/water: {g12: 434.01 + 1.2225*T, g21: 1049.9 - 3.7764*T, fit: {T_min: 279.46 K, T_max: 601.8 K, n: 35, missed: 0, AAD_P_pct: 1}}
  ammonia/benzene: {g12: 431.53 - 1.7858*T, g21: 542.12 + 0.0064243*T, fit: {T_min: 278.67 K, T_max: 522.68 K, n: 39, missed: 0, AAD_P_pct: 2.3}}
  ammonia/butane: {g12: 651.07 - 0.85488*T, g21: 1112.7 - 0.99464*T, fit: {T_min: 223.06 K, T_max: 395.37 K, n: 25, missed: 0, AAD_P_pct: 2.4}}
  ammonia/hexane: {kij: 0.12993, fit: {T_min: 223.06 K, T_max: 472.27 K, n: 28, missed: 0, AAD_P_pct: 15}}
  ammonia/m-xylene: {g12: 359.13 - 2.3054*T, g21: 585.49 + 0.28275*T, fit: {T_min: 259.09 K, T_max: 521.27 K, n: 34, missed: 0, AAD_P_pct: 4.3}}
  ammonia/pentane: {kij: 0.14731, fit: {T_min: 223.06 K, T_max: 436.82 K, n: 29, missed: 0, AAD_P_pct: 11}}
  argon/benzene: {kij: 0.17707, fit: {T_min: 278.67 K, T_max: 522.68 K, n: 18, missed: 0, AAD_P_pct: 3.7}}
  argon/butane: {kij: 0.13321, fit: {T_min: 178.55 K, T_max: 359.23 K, n: 23, missed: 0, AAD_P_pct: 6.3}}
  argon/carbon-dioxide: {kij: 0.11666, fit: {T_min: 216.59 K, T_max: 282.84 K, n: 19, missed: 0, AAD_P_pct: 2.3}}
  argon/cyclopentane: {kij: 0.12566, fit: {T_min: 214.92 K, T_max: 475.9 K, n: 22, missed: 0, AAD_P_pct: 12}}
  argon/krypton: {kij: 0.0079542, fit: {T_min: 115.77 K, T_max: 194.82 K, n: 37, missed: 0, AAD_P_pct: 0.67}}
  argon/methane: {kij: 0.013236 + 1.5546/T, fit: {T_min: 90.69 K, T_max: 177.22 K, n: 42, missed: 0, AAD_P_pct: 0.49}}
  argon/neopentane: {kij: 0.14817, fit: {T_min: 256.6 K, T_max: 403.38 K, n: 20, missed: 0, AAD_P_pct: 2.8}}
  argon/oxygen: {kij: -0.02074 + 3.8418/T, fit: {T_min: 83.81 K, T_max: 143.78 K, n: 48, missed: 0, AAD_P_pct: 0.34}}
  argon/r22: {kij: 0.099867, fit: {T_min: 155.1 K, T_max: 343.44 K, n: 25, missed: 0, AAD_P_pct: 23}}
  benzene/d4: {kij: -0.14017 + 18.456/T, fit: {T_min: 309.11 K, T_max: 545.45 K, n: 47, missed: 0, AAD_P_pct: 4.1}}
  benzene/decane: {kij: -0.0087771, fit: {T_min: 309.11 K, T_max: 574.46 K, n: 47, missed: 0, AAD_P_pct: 1.2}}
  benzene/dodecane: {kij: -0.026567, fit: {T_min: 309.11 K, T_max: 612.03 K, n: 44, missed: 0, AAD_P_pct: 3.5}}
  benzene/ethylbenzene: {kij: -0.015675, fit: {T_min: 309.11 K, T_max: 573.92 K, n: 45, missed: 0, AAD_P_pct: 1}}
  benzene/m-xylene: {kij: 0.0010902, fit: {T_min: 309.11 K, T_max: 573.71 K, n: 46, missed: 0, AAD_P_pct: 1.1}}
  benzene/nonane: {kij: 0.020879, fit: {T_min: 309.11 K, T_max: 552.93 K, n: 47, missed: 0, AAD_P_pct: 3}}
  benzene/o-xylene: {kij: 0.0048686, fit: {T_min: 309.11 K, T_max: 586.14 K, n: 45, missed: 0, AAD_P_pct: 2.8}}
  benzene/octane: {kij: -0.019349 + 7.2635/T, fit: {T_min: 309.11 K, T_max: 528.93 K, n: 48, missed: 0, AAD_P_pct: 0.72}}
  benzene/p-xylene: {kij: -0.0020182, fit: {T_min: 309.11 K, T_max: 573.04 K, n: 47, missed: 0, AAD_P_pct: 1.1}}
  benzene/toluene: {kij: -0.027353 + 10.005/T, fit: {T_min: 309.11 K, T_max: 550.33 K, n: 48, missed: 0, AAD_P_pct: 0.63}}
  butane/acetone: {g12: 550.38 - 0.11536*T, g21: 617.77 - 1.4266*T, fit: {T_min: 233.82 K, T_max: 472.53 K, n: 41, missed: 0, AAD_P_pct: 1.1}}
  butane/benzene: {kij: 0.0025152, fit: {T_min: 278.67 K, T_max: 522.68 K, n: 41, missed: 0, AAD_P_pct: 2}}
  butane/cis-2-butene: {kij: -0.029541 + 10.323/T, fit: {T_min: 233.82 K, T_max: 405.25 K, n: 48, missed: 0, AAD_P_pct: 0.42}}
  butane/cyclohexane: {kij: -0.031574, fit: {T_min: 279.47 K, T_max: 514.85 K, n: 41, missed: 0, AAD_P_pct: 2}}
  butane/decane: {kij: -0.029732 + 16.135/T, fit: {T_min: 259.43 K, T_max: 574.46 K, n: 37, missed: 0, AAD_P_pct: 2.1}}
  butane/heptane: {kij: -0.014239 + 9.0016/T, fit: {T_min: 233.82 K, T_max: 503.34 K, n: 43, missed: 0, AAD_P_pct: 1}}
  butane/hexane: {kij: -0.025527 + 9.3005/T, fit: {T_min: 233.82 K, T_max: 472.27 K, n: 44, missed: 0, AAD_P_pct: 0.8}}
  butane/isopentane: {kij: -0.030412 + 9.7324/T, fit: {T_min: 233.82 K, T_max: 428.13 K, n: 48, missed: 0, AAD_P_pct: 0.49}}
  butane/methyl-palmitate: {g12: 547.57 - 6.1452*T, g21: 372.44 + 5.3368*T, fit: {T_min: 317.1 K, T_max: 702.15 K, n: 32, missed: 0, AAD_P_pct: 8.3}}
  butane/nonane: {kij: 0.098402, fit: {T_min: 249.71 K, T_max: 552.93 K, n: 42, missed: 0, AAD_P_pct: 9.5}}
  butane/octane: {kij: -0.0167 + 12.319/T, fit: {T_min: 238.87 K, T_max: 528.93 K, n: 40, missed: 0, AAD_P_pct: 1.6}}
  butane/pentane: {kij: -0.03402 + 10.476/T, fit: {T_min: 233.82 K, T_max: 436.82 K, n: 48, missed: 0, AAD_P_pct: 0.54}}
  butane/r113: {kij: 0.0082781 + 5.437/T, fit: {T_min: 236.93 K, T_max: 453.11 K, n: 46, missed: 0, AAD_P_pct: 0.48}}
  butane/r1233zde: {kij: 0.031994 + 5.3193/T, fit: {T_min: 233.82 K, T_max: 408.14 K, n: 48, missed: 0, AAD_P_pct: 0.56}}
  butane/r245fa: {kij: 0.19836 - 11.961/T, fit: {T_min: 233.82 K, T_max: 397.12 K, n: 44, missed: 0, AAD_P_pct: 0.83}}
  butane/trans-2-butene: {kij: -0.040009 + 13.411/T, fit: {T_min: 233.82 K, T_max: 398.61 K, n: 48, missed: 0, AAD_P_pct: 0.52}}
  carbon-dioxide/1-butene: {kij: 0.16895 - 24.622/T, fit: {T_min: 216.59 K, T_max: 389.94 K, n: 39, missed: 0, AAD_P_pct: 1.8}}
  carbon-dioxide/acetone: {kij: 0.074565 - 19.31/T, fit: {T_min: 216.59 K, T_max: 429.88 K, n: 36, missed: 0, AAD_P_pct: 2.3}}
  carbon-dioxide/benzene: {kij: 0.10051, fit: {T_min: 278.67 K, T_max: 482.01 K, n: 29, missed: 0, AAD_P_pct: 6}}
  carbon-dioxide/butane: {kij: 0.13648, fit: {T_min: 216.59 K, T_max: 395.37 K, n: 38, missed: 0, AAD_P_pct: 3.2}}
  carbon-dioxide/carbonyl-sulfide: {kij: 0.12082 - 9.5604/T, fit: {T_min: 216.59 K, T_max: 352.26 K, n: 42, missed: 0, AAD_P_pct: 1.1}}
  carbon-dioxide/cyclopentane: {kij: 0.23675 - 28.999/T, fit: {T_min: 216.59 K, T_max: 475.9 K, n: 35, missed: 0, AAD_P_pct: 4.8}}
  carbon-dioxide/decane: {kij: 0.078134, fit: {T_min: 259.43 K, T_max: 521.96 K, n: 27, missed: 0, AAD_P_pct: 13}}
  carbon-dioxide/diethyl-ether: {kij: 0.040009, fit: {T_min: 270 K, T_max: 407.62 K, n: 33, missed: 0, AAD_P_pct: 3.5}}
  carbon-dioxide/dimethyl-ether: {kij: -0.035526, fit: {T_min: 216.59 K, T_max: 372.35 K, n: 37, missed: 0, AAD_P_pct: 0.98}}
  carbon-dioxide/ethane: {kij: 0.12494, fit: {T_min: 216.59 K, T_max: 283.95 K, n: 47, missed: 0, AAD_P_pct: 0.72}}
  carbon-dioxide/ethylbenzene: {kij: 0.10634, fit: {T_min: 259.19 K, T_max: 573.92 K, n: 28, missed: 0, AAD_P_pct: 13}}
  carbon-dioxide/heptane: {kij: 0.17097 - 21.93/T, fit: {T_min: 227.31 K, T_max: 457.34 K, n: 31, missed: 0, AAD_P_pct: 4}}
  carbon-dioxide/hexane: {kij: 0.089537, fit: {T_min: 216.59 K, T_max: 429.66 K, n: 35, missed: 0, AAD_P_pct: 12}}
  carbon-dioxide/hydrogen-sulfide: {kij: 0.093198, fit: {T_min: 216.59 K, T_max: 346.98 K, n: 41, missed: 0, AAD_P_pct: 0.79}}
  carbon-dioxide/isobutane: {kij: 0.18954 - 20.931/T, fit: {T_min: 216.59 K, T_max: 379.26 K, n: 40, missed: 0, AAD_P_pct: 2}}
  carbon-dioxide/isopentane: {kij: 0.20107 - 23.127/T, fit: {T_min: 216.59 K, T_max: 392.87 K, n: 36, missed: 0, AAD_P_pct: 4.4}}
  carbon-dioxide/neopentane: {kij: 0.11183, fit: {T_min: 256.6 K, T_max: 403.38 K, n: 36, missed: 0, AAD_P_pct: 4.9}}
  carbon-dioxide/nonane: {kij: 0.060777, fit: {T_min: 249.71 K, T_max: 502.39 K, n: 30, missed: 0, AAD_P_pct: 11}}
  carbon-dioxide/novec649: {kij: -0.02522, fit: {T_min: 216.59 K, T_max: 378.5 K, n: 33, missed: 0, AAD_P_pct: 16}}
  carbon-dioxide/o-xylene: {kij: 0.096944, fit: {T_min: 264.71 K, T_max: 532.57 K, n: 28, missed: 0, AAD_P_pct: 11}}
  carbon-dioxide/octane: {kij: 0.10477, fit: {T_min: 238.87 K, T_max: 480.59 K, n: 32, missed: 0, AAD_P_pct: 12}}
  carbon-dioxide/p-xylene: {kij: 0.09302, fit: {T_min: 286.4 K, T_max: 525.26 K, n: 28, missed: 0, AAD_P_pct: 9.4}}
  carbon-dioxide/pentane: {kij: 0.088496, fit: {T_min: 216.59 K, T_max: 400.12 K, n: 36, missed: 0, AAD_P_pct: 6.8}}
  carbon-dioxide/perfluorobutane: {kij: 0.083205, fit: {T_min: 216.59 K, T_max: 359.28 K, n: 40, missed: 0, AAD_P_pct: 5.8}}
  carbon-dioxide/propane: {kij: 0.19696 - 17.99/T, fit: {T_min: 216.59 K, T_max: 344 K, n: 42, missed: 0, AAD_P_pct: 1.6}}
  carbon-dioxide/propylene: {kij: 0.16718 - 17.426/T, fit: {T_min: 216.59 K, T_max: 338.72 K, n: 43, missed: 0, AAD_P_pct: 1.3}}
  carbon-dioxide/r1233zde: {kij: 0.084313 - 16.943/T, fit: {T_min: 216.59 K, T_max: 408.14 K, n: 35, missed: 0, AAD_P_pct: 1.3}}
  carbon-dioxide/r1234yf: {kij: 0.031812, fit: {T_min: 216.59 K, T_max: 342.1 K, n: 43, missed: 0, AAD_P_pct: 3.6}}
  carbon-dioxide/r1234zee: {kij: 0.049214, fit: {T_min: 216.59 K, T_max: 355.74 K, n: 41, missed: 0, AAD_P_pct: 1.6}}
  carbon-dioxide/r123: {kij: 0.031041 - 14.188/T, fit: {T_min: 216.59 K, T_max: 390.14 K, n: 35, missed: 0, AAD_P_pct: 2}}
  carbon-dioxide/r1243zf: {kij: 0.061648 - 14.68/T, fit: {T_min: 216.59 K, T_max: 350.54 K, n: 40, missed: 0, AAD_P_pct: 1.3}}
  carbon-dioxide/r124: {kij: 0.0073298, fit: {T_min: 216.59 K, T_max: 367.75 K, n: 39, missed: 0, AAD_P_pct: 2.9}}
  carbon-dioxide/r125: {kij: 0.036841, fit: {T_min: 216.59 K, T_max: 315.43 K, n: 45, missed: 0, AAD_P_pct: 1.2}}
  carbon-dioxide/r12: {kij: 0.14039 - 18.45/T, fit: {T_min: 216.59 K, T_max: 358.16 K, n: 41, missed: 0, AAD_P_pct: 1.1}}
  carbon-dioxide/r134a: {kij: 0.0027779, fit: {T_min: 216.59 K, T_max: 348.02 K, n: 40, missed: 0, AAD_P_pct: 2.2}}
  carbon-dioxide/r13i1: {kij: 0.15989 - 24.731/T, fit: {T_min: 216.59 K, T_max: 368.69 K, n: 41, missed: 0, AAD_P_pct: 1.2}}
  carbon-dioxide/r142b: {kij: 0.0093543, fit: {T_min: 216.59 K, T_max: 381.54 K, n: 37, missed: 0, AAD_P_pct: 3.1}}
  carbon-dioxide/r143a: {kij: 0.011986, fit: {T_min: 216.59 K, T_max: 321.65 K, n: 45, missed: 0, AAD_P_pct: 2.3}}
  carbon-dioxide/r152a: {kij: 0.051273 - 8.6862/T, fit: {T_min: 216.59 K, T_max: 359.36 K, n: 40, missed: 0, AAD_P_pct: 0.44}}
  carbon-dioxide/r161: {kij: 0.033737 - 6.1882/T, fit: {T_min: 216.59 K, T_max: 348.98 K, n: 37, missed: 0, AAD_P_pct: 0.44}}
  carbon-dioxide/r227ea: {kij: 0.03777 - 10.325/T, fit: {T_min: 216.59 K, T_max: 348.66 K, n: 40, missed: 0, AAD_P_pct: 0.98}}
  carbon-dioxide/r22: {kij: -0.014753, fit: {T_min: 216.59 K, T_max: 343.44 K, n: 40, missed: 0, AAD_P_pct: 1.1}}
  carbon-dioxide/r32: {kij: 0.015246, fit: {T_min: 216.59 K, T_max: 326.67 K, n: 44, missed: 0, AAD_P_pct: 0.53}}
  carbon-dioxide/r365mfc: {kij: -0.020389, fit: {T_min: 239 K, T_max: 396.34 K, n: 33, missed: 0, AAD_P_pct: 4.4}}
  carbon-dioxide/r41: {kij: -0.013098, fit: {T_min: 216.59 K, T_max: 295.07 K, n: 48, missed: 0, AAD_P_pct: 0.65}}
  carbon-dioxide/sulfur-dioxide: {kij: 0.016817, fit: {T_min: 216.59 K, T_max: 400.5 K, n: 38, missed: 0, AAD_P_pct: 0.85}}
  carbon-dioxide/toluene: {kij: 0.090526, fit: {T_min: 248.53 K, T_max: 500.03 K, n: 33, missed: 0, AAD_P_pct: 8.9}}
  carbon-dioxide/undecane: {kij: 0.088688, fit: {T_min: 268.3 K, T_max: 539.79 K, n: 27, missed: 0, AAD_P_pct: 13}}
  carbon-monoxide/argon: {kij: -0.061085 + 7.3508/T, fit: {T_min: 83.81 K, T_max: 140.14 K, n: 45, missed: 0, AAD_P_pct: 0.52}}
  carbon-monoxide/benzene: {kij: 0.050572, fit: {T_min: 278.67 K, T_max: 482.01 K, n: 17, missed: 0, AAD_P_pct: 9.6}}
  carbon-monoxide/butane: {kij: 0.45406, fit: {T_min: 178.55 K, T_max: 395.37 K, n: 14, missed: 0, AAD_P_pct: 11}}
  carbon-monoxide/carbon-dioxide: {kij: -0.075405, fit: {T_min: 216.59 K, T_max: 282.84 K, n: 18, missed: 0, AAD_P_pct: 2.9}}
  carbon-monoxide/cyclohexane: {kij: 0.064259, fit: {T_min: 279.47 K, T_max: 475.62 K, n: 17, missed: 0, AAD_P_pct: 3.1}}
  carbon-monoxide/decane: {kij: 0.12386, fit: {T_min: 259.43 K, T_max: 574.46 K, n: 20, missed: 0, AAD_P_pct: 3.7}}
  carbon-monoxide/dodecane: {kij: 0.14787, fit: {T_min: 276.4 K, T_max: 556.09 K, n: 20, missed: 0, AAD_P_pct: 7.7}}
  carbon-monoxide/ethane: {kij: 0.011804, fit: {T_min: 128.24 K, T_max: 283.95 K, n: 25, missed: 1, AAD_P_pct: 10}}
  carbon-monoxide/ethanol: {kij: -0.3125, fit: {T_min: 216.18 K, T_max: 478.68 K, n: 17, missed: 0, AAD_P_pct: 14}}
  carbon-monoxide/ethylene: {kij: -0.012357, fit: {T_min: 118.59 K, T_max: 262.59 K, n: 30, missed: 0, AAD_P_pct: 16}}
  carbon-monoxide/hexane: {kij: 1.3419, fit: {T_min: 342.78 K, T_max: 472.27 K, n: 5, missed: 0, AAD_P_pct: 13}}
  carbon-monoxide/hydrogen-sulfide: {kij: 0.050384, fit: {T_min: 187.7 K, T_max: 346.98 K, n: 13, missed: 0, AAD_P_pct: 6}}
  carbon-monoxide/isobutane: {kij: 0.40783, fit: {T_min: 171.28 K, T_max: 379.26 K, n: 16, missed: 0, AAD_P_pct: 10}}
  carbon-monoxide/isopentane: {kij: 0.73389, fit: {T_min: 232.48 K, T_max: 428.13 K, n: 10, missed: 0, AAD_P_pct: 11}}
  carbon-monoxide/m-xylene: {kij: 0.21287, fit: {T_min: 259.09 K, T_max: 573.71 K, n: 15, missed: 0, AAD_P_pct: 5.9}}
  carbon-monoxide/methane: {kij: 0.0068006, fit: {T_min: 90.69 K, T_max: 177.22 K, n: 39, missed: 0, AAD_P_pct: 2.2}}
  carbon-monoxide/p-xylene: {kij: 0.075275, fit: {T_min: 286.4 K, T_max: 573.04 K, n: 16, missed: 0, AAD_P_pct: 2.9}}
  carbon-monoxide/pentane: {kij: 0.84778, fit: {T_min: 277.12 K, T_max: 436.82 K, n: 8, missed: 0, AAD_P_pct: 11}}
  carbon-monoxide/propane: {kij: 0.022937, fit: {T_min: 155.35 K, T_max: 344 K, n: 22, missed: 0, AAD_P_pct: 2.4}}
  cis-2-butene/acetone: {g12: 451.52 - 0.057063*T, g21: 384.14 - 0.97238*T, fit: {T_min: 239.66 K, T_max: 472.53 K, n: 45, missed: 0, AAD_P_pct: 0.65}}
  cis-2-butene/ethanol: {g12: 1114.2 - 0.78836*T, g21: 537.38 - 1.4006*T, fit: {T_min: 239.66 K, T_max: 478.68 K, n: 34, missed: 0, AAD_P_pct: 1.9}}
  cis-2-butene/methanol: {g12: 1161.8 - 0.53742*T, g21: 933.23 - 2.3457*T, fit: {T_min: 239.66 K, T_max: 477.44 K, n: 26, missed: 0, AAD_P_pct: 1.3}}
  cyclohexane/benzene: {kij: 0.024568, fit: {T_min: 304.48 K, T_max: 522.68 K, n: 48, missed: 0, AAD_P_pct: 0.51}}
  cyclohexane/dimethyl-carbonate: {g12: 514.69 - 0.0051462*T, g21: 796.91 - 1.6522*T, fit: {T_min: 304.48 K, T_max: 518.01 K, n: 48, missed: 0, AAD_P_pct: 0.5}}
  cyclohexane/dodecane: {kij: -0.060448 + 12.668/T, fit: {T_min: 304.48 K, T_max: 612.03 K, n: 44, missed: 0, AAD_P_pct: 1.4}}
  cyclohexane/ethylbenzene: {kij: 0.021223, fit: {T_min: 304.48 K, T_max: 573.92 K, n: 48, missed: 0, AAD_P_pct: 0.69}}
  cyclohexane/m-xylene: {kij: 0.025532, fit: {T_min: 304.48 K, T_max: 573.71 K, n: 48, missed: 0, AAD_P_pct: 0.6}}
  cyclohexane/nonane: {kij: -0.010672, fit: {T_min: 304.48 K, T_max: 552.93 K, n: 48, missed: 0, AAD_P_pct: 1.7}}
  cyclohexane/o-xylene: {kij: 0.031056, fit: {T_min: 304.48 K, T_max: 586.14 K, n: 47, missed: 0, AAD_P_pct: 0.68}}
  cyclohexane/octane: {kij: -0.034328 + 9.4575/T, fit: {T_min: 304.48 K, T_max: 528.93 K, n: 48, missed: 0, AAD_P_pct: 0.59}}
  cyclohexane/p-xylene: {kij: 0.026599, fit: {T_min: 304.48 K, T_max: 573.04 K, n: 48, missed: 0, AAD_P_pct: 0.85}}
  cyclohexane/toluene: {kij: 0.022398, fit: {T_min: 304.48 K, T_max: 550.33 K, n: 48, missed: 0, AAD_P_pct: 0.77}}
  cyclopentane/d4: {kij: -0.17191 + 29.961/T, fit: {T_min: 290.25 K, T_max: 545.45 K, n: 44, missed: 0, AAD_P_pct: 1.1}}
  cyclopentane/ethanol: {g12: 5.8975*T - 0.0068798*T^2, g21: 2.1748*T - 0.0058062*T^2, fit: {T_min: 281.45 K, T_max: 478.68 K, n: 35, missed: 0, AAD_P_pct: 3.2}}
  decane/dodecane: {kij: -0.047143 + 19.838/T, fit: {T_min: 339.73 K, T_max: 612.03 K, n: 48, missed: 0, AAD_P_pct: 0.82}}
  decane/o-xylene: {kij: -0.071702 + 21.226/T, fit: {T_min: 339.73 K, T_max: 586.14 K, n: 47, missed: 0, AAD_P_pct: 0.74}}
  decane/water: {g12: 2347.6 - 0.22913*T, g21: 2327.4 - 3.7481*T, fit: {T_min: 470.77 K, T_max: 601.8 K, n: 6, missed: 0, AAD_P_pct: 5.1}}
  deuterium/neon: {kij: 0.18382, fit: {T_min: 24.56 K, T_max: 41.29 K, n: 34, missed: 0, AAD_P_pct: 0.86}}
  deuterium/nitrogen: {kij: 0.049149, fit: {T_min: 63.15 K, T_max: 117.36 K, n: 21, missed: 0, AAD_P_pct: 5.4}}
  diethyl-ether/acetone: {g12: 111.26 + 1.1963*T, g21: 349.72 - 1.6529*T, fit: {T_min: 270 K, T_max: 472.53 K, n: 47, missed: 0, AAD_P_pct: 0.52}}
  diethyl-ether/benzene: {kij: -0.045822 + 8.1143/T, fit: {T_min: 278.67 K, T_max: 522.68 K, n: 43, missed: 0, AAD_P_pct: 0.65}}
  diethyl-ether/ethanol: {g12: 2.617*T - 0.0030838*T^2, g21: 0.36134*T - 0.0023947*T^2, fit: {T_min: 270 K, T_max: 478.68 K, n: 47, missed: 0, AAD_P_pct: 0.66}}
  diethyl-ether/hexane: {kij: 0.016864, fit: {T_min: 270 K, T_max: 472.27 K, n: 48, missed: 0, AAD_P_pct: 0.99}}
  diethyl-ether/methanol: {g12: 373.82 + 0.83919*T, g21: 644.51 - 2.5368*T, fit: {T_min: 270 K, T_max: 477.44 K, n: 45, missed: 0, AAD_P_pct: 0.9}}
  diethyl-ether/water: {g12: 612.98 + 1.6295*T, g21: 2355.9 - 6.0147*T, fit: {T_min: 327.93 K, T_max: 601.8 K, n: 15, missed: 0, AAD_P_pct: 0.64}}
  dimethyl-carbonate/benzene: {kij: -0.010827 + 13.56/T, fit: {T_min: 306.35 K, T_max: 522.68 K, n: 48, missed: 0, AAD_P_pct: 0.55}}
  dimethyl-carbonate/decane: {g12: 798.58 - 2.3165*T, g21: 904.13 - 0.093356*T, fit: {T_min: 306.35 K, T_max: 574.46 K, n: 43, missed: 0, AAD_P_pct: 1.6}}
  dimethyl-carbonate/nonane: {g12: 1071.9 - 2.1537*T, g21: 580.46 - 0.19042*T, fit: {T_min: 306.35 K, T_max: 552.93 K, n: 48, missed: 0, AAD_P_pct: 1.4}}
  dimethyl-carbonate/octane: {g12: 970.65 - 2.0812*T, g21: 658.16 - 0.29575*T, fit: {T_min: 306.35 K, T_max: 528.93 K, n: 48, missed: 0, AAD_P_pct: 0.88}}
  dimethyl-ether/1-butene: {kij: 0.0062737 + 4.6192/T, fit: {T_min: 220.21 K, T_max: 389.94 K, n: 48, missed: 0, AAD_P_pct: 0.46}}
  dimethyl-ether/butane: {kij: 0.045977, fit: {T_min: 220.21 K, T_max: 395.37 K, n: 48, missed: 0, AAD_P_pct: 0.74}}
  dimethyl-ether/ethanol: {kij: 0.050354 - 15.615/T, fit: {T_min: 220.21 K, T_max: 478.68 K, n: 44, missed: 0, AAD_P_pct: 1.3}}
  dimethyl-ether/hexane: {kij: 0.045272, fit: {T_min: 220.21 K, T_max: 472.27 K, n: 43, missed: 0, AAD_P_pct: 1.5}}
  dimethyl-ether/isobutane: {kij: 0.041479, fit: {T_min: 220.21 K, T_max: 379.26 K, n: 48, missed: 0, AAD_P_pct: 0.7}}
  dimethyl-ether/methanol: {g12: 2.2192*T - 0.0034119*T^2, g21: -0.018364*T - 0.00049501*T^2, fit: {T_min: 220.21 K, T_max: 477.44 K, n: 44, missed: 0, AAD_P_pct: 0.72}}
  dimethyl-ether/pentane: {kij: 0.0092864, fit: {T_min: 220.21 K, T_max: 436.82 K, n: 45, missed: 0, AAD_P_pct: 7.4}}
  dimethyl-ether/r236ea: {kij: -0.21521 + 25.792/T, fit: {T_min: 243 K, T_max: 383.54 K, n: 47, missed: 0, AAD_P_pct: 0.53}}
  dimethyl-ether/r40: {kij: -0.05978 + 8.8487/T, fit: {T_min: 230 K, T_max: 389.32 K, n: 48, missed: 0, AAD_P_pct: 0.39}}
  ethane/acetone: {kij: 0.13138, fit: {T_min: 213.4 K, T_max: 472.53 K, n: 29, missed: 0, AAD_P_pct: 4.6}}
  ethane/benzene: {kij: -0.011432 + 15.7/T, fit: {T_min: 278.67 K, T_max: 522.68 K, n: 31, missed: 0, AAD_P_pct: 2.2}}
  ethane/butane: {kij: 0.0018637, fit: {T_min: 178.55 K, T_max: 395.37 K, n: 39, missed: 0, AAD_P_pct: 0.9}}
  ethane/cyclohexane: {kij: 0.016902, fit: {T_min: 279.47 K, T_max: 475.62 K, n: 29, missed: 0, AAD_P_pct: 2.3}}
  ethane/decane: {kij: 0.021404, fit: {T_min: 259.43 K, T_max: 521.96 K, n: 30, missed: 0, AAD_P_pct: 5.7}}
  ethane/dodecane: {kij: 0.0089297, fit: {T_min: 276.4 K, T_max: 612.03 K, n: 29, missed: 0, AAD_P_pct: 9.2}}
  ethane/heptane: {kij: -0.053781 + 19.108/T, fit: {T_min: 227.31 K, T_max: 457.34 K, n: 34, missed: 0, AAD_P_pct: 4.1}}
  ethane/hexane: {kij: -0.079108 + 22.694/T, fit: {T_min: 213.28 K, T_max: 429.11 K, n: 34, missed: 0, AAD_P_pct: 1.6}}
  ethane/hydrogen-chloride: {g12: 384.12 - 0.41484*T, g21: 462.8 - 1.603*T, fit: {T_min: 167.93 K, T_max: 301.95 K, n: 45, missed: 0, AAD_P_pct: 0.67}}
  ethane/hydrogen-sulfide: {g12: 393.51 - 0.35168*T, g21: 444.29 - 1.214*T, fit: {T_min: 187.7 K, T_max: 346.98 K, n: 40, missed: 0, AAD_P_pct: 0.61}}
  ethane/isobutane: {kij: -0.011414, fit: {T_min: 171.28 K, T_max: 379.26 K, n: 39, missed: 0, AAD_P_pct: 1.5}}
  ethane/isopentane: {kij: 0.073281, fit: {T_min: 193.35 K, T_max: 428.13 K, n: 38, missed: 0, AAD_P_pct: 5.7}}
  ethane/m-xylene: {kij: 0.02338, fit: {T_min: 259.09 K, T_max: 521.27 K, n: 30, missed: 0, AAD_P_pct: 2}}
  ethane/nonane: {kij: 0.51147, fit: {T_min: 300.25 K, T_max: 552.93 K, n: 13, missed: 2, AAD_P_pct: 20}}
  ethane/octane: {kij: -0.044347 + 21.342/T, fit: {T_min: 238.87 K, T_max: 528.93 K, n: 34, missed: 0, AAD_P_pct: 2.7}}
  ethane/pentane: {kij: -0.013683 + 6.9837/T, fit: {T_min: 197.27 K, T_max: 436.82 K, n: 37, missed: 0, AAD_P_pct: 0.68}}
  ethane/perfluorobutane: {kij: 0.12997, fit: {T_min: 167.93 K, T_max: 359.28 K, n: 41, missed: 0, AAD_P_pct: 4.5}}
  ethane/propane: {kij: -0.020952 + 3.4918/T, fit: {T_min: 167.93 K, T_max: 344 K, n: 43, missed: 0, AAD_P_pct: 0.78}}
  ethane/propylene: {kij: -0.012044 + 4.4373/T, fit: {T_min: 167.93 K, T_max: 338.72 K, n: 45, missed: 0, AAD_P_pct: 0.59}}
  ethane/r1234zee: {g12: 298.22 - 1.8852*T, g21: 281.12 + 0.58074*T, fit: {T_min: 168.62 K, T_max: 355.74 K, n: 44, missed: 0, AAD_P_pct: 1.4}}
  ethane/r218: {kij: 0.12114, fit: {T_min: 167.93 K, T_max: 320.87 K, n: 45, missed: 0, AAD_P_pct: 2.2}}
  ethane/toluene: {kij: 0.0013471 + 10.4/T, fit: {T_min: 248.53 K, T_max: 500.03 K, n: 32, missed: 0, AAD_P_pct: 3}}
  ethane/undecane: {kij: 0.014859, fit: {T_min: 268.3 K, T_max: 539.79 K, n: 29, missed: 0, AAD_P_pct: 13}}
  ethanol/benzene: {g12: 692.37 - 1.8941*T, g21: 558.69 + 0.51486*T, fit: {T_min: 283.09 K, T_max: 522.68 K, n: 42, missed: 0, AAD_P_pct: 0.75}}
  ethanol/cyclohexane: {g12: 920.79 - 2.3259*T, g21: 599.12 + 0.50404*T, fit: {T_min: 283.09 K, T_max: 514.85 K, n: 40, missed: 0, AAD_P_pct: 0.64}}
  ethanol/decane: {g12: 303.47 - 2.0877*T, g21: 1358 - 0.25538*T, fit: {T_min: 283.09 K, T_max: 574.46 K, n: 33, missed: 0, AAD_P_pct: 2.5}}
  ethanol/dimethyl-carbonate: {kij: 0.086232, fit: {T_min: 283.09 K, T_max: 518.01 K, n: 48, missed: 0, AAD_P_pct: 1.3}}
  ethanol/ethylbenzene: {g12: 557.46 - 1.6748*T, g21: 809.61 + 0.043648*T, fit: {T_min: 283.09 K, T_max: 573.92 K, n: 41, missed: 0, AAD_P_pct: 2}}
  ethanol/heptane: {g12: 1017.5 - 3.2617*T, g21: 947.39 + 0.361*T, fit: {T_min: 283.09 K, T_max: 503.34 K, n: 40, missed: 0, AAD_P_pct: 1.2}}
  ethanol/mm: {g12: 973.27 - 4.0352*T, g21: 708.42 + 0.97659*T, fit: {T_min: 283.09 K, T_max: 482.39 K, n: 46, missed: 0, AAD_P_pct: 1}}
  ethanol/nonane: {g12: 403.34 - 1.7141*T, g21: 1280.2 - 0.6152*T, fit: {T_min: 283.09 K, T_max: 552.93 K, n: 37, missed: 0, AAD_P_pct: 2.1}}
  ethanol/o-xylene: {g12: 481.01 - 1.698*T, g21: 808.71 + 0.17233*T, fit: {T_min: 283.09 K, T_max: 586.14 K, n: 41, missed: 0, AAD_P_pct: 2.2}}
  ethanol/octane: {g12: 727.88 - 2.701*T, g21: 1129.8 + 0.019671*T, fit: {T_min: 283.09 K, T_max: 528.93 K, n: 38, missed: 0, AAD_P_pct: 1.7}}
  ethanol/p-xylene: {g12: 569.8 - 2.2434*T, g21: 827.67 + 0.60116*T, fit: {T_min: 286.4 K, T_max: 573.04 K, n: 40, missed: 0, AAD_P_pct: 1.9}}
  ethanol/toluene: {g12: 818.78 - 2.1015*T, g21: 677.83 + 0.19449*T, fit: {T_min: 283.09 K, T_max: 550.33 K, n: 42, missed: 0, AAD_P_pct: 1.8}}
  ethanol/water: {g12: 514.91 + 0.25307*T, g21: -71.03 + 0.2186*T, fit: {T_min: 283.09 K, T_max: 601.8 K, n: 43, missed: 1, AAD_P_pct: 1.4}}
  ethylbenzene/o-xylene: {kij: -0.050467 + 22.228/T, fit: {T_min: 339.42 K, T_max: 586.14 K, n: 48, missed: 0, AAD_P_pct: 0.62}}
  ethylene/1-butene: {kij: -0.014982 + 3.7691/T, fit: {T_min: 176.1 K, T_max: 389.94 K, n: 38, missed: 0, AAD_P_pct: 0.46}}
  ethylene/acetone: {kij: 0.044941, fit: {T_min: 213.4 K, T_max: 472.53 K, n: 34, missed: 0, AAD_P_pct: 2.3}}
  ethylene/butane: {kij: 0.0081779, fit: {T_min: 178.55 K, T_max: 395.37 K, n: 37, missed: 0, AAD_P_pct: 7.2}}
  ethylene/carbon-dioxide: {kij: 0.052585, fit: {T_min: 216.59 K, T_max: 282.84 K, n: 44, missed: 0, AAD_P_pct: 0.25}}
  ethylene/cyclohexane: {kij: 0.03408, fit: {T_min: 279.47 K, T_max: 475.62 K, n: 28, missed: 0, AAD_P_pct: 1.5}}
  ethylene/decane: {kij: 0.034809, fit: {T_min: 259.43 K, T_max: 521.96 K, n: 28, missed: 0, AAD_P_pct: 12}}
  ethylene/diethyl-ether: {kij: -0.0038881, fit: {T_min: 270 K, T_max: 435.15 K, n: 32, missed: 0, AAD_P_pct: 1.1}}
  ethylene/ethane: {kij: -0.011016 + 4.4192/T, fit: {T_min: 155.29 K, T_max: 283.95 K, n: 48, missed: 0, AAD_P_pct: 0.68}}
  ethylene/ethanol: {g12: 1.0705*T - 0.0036094*T^2, g21: 0.75125*T + 0.00040887*T^2, fit: {T_min: 216.18 K, T_max: 478.68 K, n: 28, missed: 0, AAD_P_pct: 1.2}}
  ethylene/heptane: {kij: 0.018311, fit: {T_min: 227.31 K, T_max: 503.34 K, n: 31, missed: 0, AAD_P_pct: 2.5}}
  ethylene/hexane: {kij: 0.02994, fit: {T_min: 213.28 K, T_max: 429.11 K, n: 35, missed: 0, AAD_P_pct: 1.7}}
  ethylene/isobutane: {kij: -0.014895, fit: {T_min: 171.28 K, T_max: 379.26 K, n: 38, missed: 0, AAD_P_pct: 1.1}}
  ethylene/nonane: {kij: -0.029745 + 15.578/T, fit: {T_min: 249.71 K, T_max: 502.39 K, n: 29, missed: 0, AAD_P_pct: 2.3}}
  ethylene/octane: {kij: 0.025435, fit: {T_min: 238.87 K, T_max: 480.59 K, n: 31, missed: 0, AAD_P_pct: 5}}
  ethylene/perfluorobutane: {kij: 0.17395, fit: {T_min: 162.26 K, T_max: 359.28 K, n: 34, missed: 0, AAD_P_pct: 4.9}}
  ethylene/propane: {kij: 0.018462, fit: {T_min: 155.35 K, T_max: 344 K, n: 41, missed: 0, AAD_P_pct: 0.6}}
  ethylene/propylene: {kij: -0.00030449 + 1.8247/T, fit: {T_min: 155.29 K, T_max: 338.72 K, n: 41, missed: 0, AAD_P_pct: 0.53}}
  ethylene/xenon: {kij: -0.0067832 + 6.1996/T, fit: {T_min: 161.4 K, T_max: 269.45 K, n: 48, missed: 0, AAD_P_pct: 0.32}}
  heavy-water/water: {kij: -0.1134 + 49.354/T, fit: {T_min: 354.12 K, T_max: 601.8 K, n: 48, missed: 0, AAD_P_pct: 1.2}}
  heptane/benzene: {kij: -0.011968 + 6.6443/T, fit: {T_min: 297.67 K, T_max: 522.68 K, n: 48, missed: 0, AAD_P_pct: 0.55}}
  heptane/cyclohexane: {kij: -0.034229 + 10.07/T, fit: {T_min: 297.67 K, T_max: 514.85 K, n: 48, missed: 0, AAD_P_pct: 0.48}}
  heptane/decane: {kij: 0.019089, fit: {T_min: 297.67 K, T_max: 574.46 K, n: 46, missed: 0, AAD_P_pct: 1.3}}
  heptane/dimethyl-carbonate: {g12: 631.45 - 0.30972*T, g21: 1004.9 - 2.1794*T, fit: {T_min: 297.67 K, T_max: 518.01 K, n: 48, missed: 0, AAD_P_pct: 0.78}}
  heptane/dodecane: {kij: -0.040302 + 14.605/T, fit: {T_min: 297.67 K, T_max: 612.03 K, n: 43, missed: 0, AAD_P_pct: 1.4}}
  heptane/ethylbenzene: {kij: -0.017503 + 10.373/T, fit: {T_min: 297.67 K, T_max: 573.92 K, n: 46, missed: 0, AAD_P_pct: 0.68}}
  heptane/m-xylene: {kij: -0.018144 + 9.7588/T, fit: {T_min: 297.67 K, T_max: 573.71 K, n: 47, missed: 0, AAD_P_pct: 0.7}}
  heptane/nonane: {kij: -0.011957 + 7.5464/T, fit: {T_min: 297.67 K, T_max: 552.93 K, n: 48, missed: 0, AAD_P_pct: 0.71}}
  heptane/o-xylene: {kij: -0.012481 + 7.1952/T, fit: {T_min: 297.67 K, T_max: 586.14 K, n: 46, missed: 0, AAD_P_pct: 0.76}}
  heptane/octane: {kij: -0.028521 + 12.028/T, fit: {T_min: 297.67 K, T_max: 528.93 K, n: 48, missed: 0, AAD_P_pct: 0.56}}
  heptane/p-xylene: {kij: -0.022979 + 11.721/T, fit: {T_min: 297.67 K, T_max: 573.04 K, n: 47, missed: 0, AAD_P_pct: 0.81}}
  heptane/toluene: {kij: -0.027092 + 13.067/T, fit: {T_min: 297.67 K, T_max: 550.33 K, n: 47, missed: 0, AAD_P_pct: 0.55}}
  hexane/acetone: {g12: 506.56 + 0.10718*T, g21: 967.61 - 2.3939*T, fit: {T_min: 279.3 K, T_max: 472.53 K, n: 48, missed: 0, AAD_P_pct: 0.78}}
  hexane/benzene: {kij: 0.011682, fit: {T_min: 279.3 K, T_max: 522.68 K, n: 47, missed: 0, AAD_P_pct: 0.85}}
  hexane/cyclohexane: {kij: -0.027432 + 8.1696/T, fit: {T_min: 279.47 K, T_max: 514.85 K, n: 47, missed: 0, AAD_P_pct: 0.54}}
  hexane/decane: {kij: -0.036547 + 11.007/T, fit: {T_min: 279.3 K, T_max: 574.46 K, n: 44, missed: 0, AAD_P_pct: 0.76}}
  hexane/dimethyl-carbonate: {g12: 719.79 - 0.61168*T, g21: 695.61 - 1.4166*T, fit: {T_min: 279.3 K, T_max: 518.01 K, n: 45, missed: 0, AAD_P_pct: 0.6}}
  hexane/ethanol: {g12: 826.35 + 0.54505*T, g21: 1060.9 - 3.2607*T, fit: {T_min: 279.3 K, T_max: 478.68 K, n: 40, missed: 0, AAD_P_pct: 0.62}}
  hexane/ethylbenzene: {kij: -0.0033426 + 5.2618/T, fit: {T_min: 279.3 K, T_max: 573.92 K, n: 45, missed: 0, AAD_P_pct: 0.86}}
  hexane/heptane: {kij: -0.025084 + 10.271/T, fit: {T_min: 279.3 K, T_max: 503.34 K, n: 48, missed: 0, AAD_P_pct: 0.55}}
  hexane/m-xylene: {kij: 0.0082465, fit: {T_min: 279.3 K, T_max: 573.71 K, n: 45, missed: 0, AAD_P_pct: 3.1}}
  hexane/mm: {kij: -0.072653 + 15.142/T, fit: {T_min: 279.3 K, T_max: 482.39 K, n: 48, missed: 0, AAD_P_pct: 0.79}}
  hexane/nonane: {kij: -0.14357 + 25.466/T, fit: {T_min: 279.3 K, T_max: 552.93 K, n: 45, missed: 0, AAD_P_pct: 3.4}}
  hexane/o-xylene: {kij: -0.024385 + 8.2474/T, fit: {T_min: 279.3 K, T_max: 586.14 K, n: 44, missed: 0, AAD_P_pct: 0.79}}
  hexane/octane: {kij: -0.013018 + 8.1632/T, fit: {T_min: 279.3 K, T_max: 528.93 K, n: 48, missed: 0, AAD_P_pct: 0.66}}
  hexane/p-xylene: {kij: -0.0067437 + 5.5095/T, fit: {T_min: 286.4 K, T_max: 573.04 K, n: 43, missed: 0, AAD_P_pct: 0.94}}
  hexane/toluene: {kij: -0.0098468 + 7.8479/T, fit: {T_min: 279.3 K, T_max: 550.33 K, n: 46, missed: 0, AAD_P_pct: 0.7}}
  hydrogen-chloride/butane: {kij: 0.111, fit: {T_min: 178.57 K, T_max: 395.37 K, n: 42, missed: 0, AAD_P_pct: 4.7}}
  hydrogen-chloride/chlorine: {kij: 0.049626 + 4.1481/T, fit: {T_min: 178.57 K, T_max: 387.68 K, n: 43, missed: 0, AAD_P_pct: 1.2}}
  hydrogen-chloride/hexane: {g12: -2.0121*T - 0.0034546*T^2, g21: 3.8846*T - 0.0029437*T^2, fit: {T_min: 213.28 K, T_max: 472.27 K, n: 35, missed: 0, AAD_P_pct: 4.9}}
  hydrogen-chloride/methanol: {kij: -0.66877, fit: {T_min: 215.62 K, T_max: 477.44 K, n: 9, missed: 0, AAD_P_pct: 12}}
  hydrogen-chloride/propane: {g12: 451.75 - 1.5963*T, g21: 348.67 - 0.18094*T, fit: {T_min: 178.57 K, T_max: 344 K, n: 45, missed: 0, AAD_P_pct: 1.3}}
  hydrogen-chloride/r142b: {kij: -0.012812 + 6.2544/T, fit: {T_min: 178.57 K, T_max: 381.54 K, n: 41, missed: 0, AAD_P_pct: 1.1}}
  hydrogen-chloride/r32: {kij: -0.042264 + 12.92/T, fit: {T_min: 178.57 K, T_max: 326.67 K, n: 48, missed: 0, AAD_P_pct: 0.83}}
  hydrogen-chloride/r40: {kij: -0.184 + 19.831/T, fit: {T_min: 230 K, T_max: 389.32 K, n: 38, missed: 0, AAD_P_pct: 0.72}}
  hydrogen-chloride/sulfur-dioxide: {kij: -0.093263 + 16.335/T, fit: {T_min: 197.7 K, T_max: 400.5 K, n: 39, missed: 0, AAD_P_pct: 1.1}}
  hydrogen-sulfide/acetone: {kij: -0.033974, fit: {T_min: 213.4 K, T_max: 472.53 K, n: 42, missed: 0, AAD_P_pct: 18}}
  hydrogen-sulfide/benzene: {kij: 0.0050714, fit: {T_min: 278.67 K, T_max: 522.68 K, n: 35, missed: 0, AAD_P_pct: 1.2}}
  hydrogen-sulfide/butane: {g12: 258.72 - 1.1293*T, g21: 452.48 - 0.20776*T, fit: {T_min: 205.21 K, T_max: 395.37 K, n: 46, missed: 0, AAD_P_pct: 0.72}}
  hydrogen-sulfide/carbonyl-sulfide: {kij: 0.070931, fit: {T_min: 205.21 K, T_max: 352.26 K, n: 48, missed: 0, AAD_P_pct: 0.57}}
  hydrogen-sulfide/cyclohexane: {g12: 33.089 - 0.71963*T, g21: 292.66 + 0.092054*T, fit: {T_min: 279.47 K, T_max: 514.85 K, n: 35, missed: 0, AAD_P_pct: 1.4}}
  hydrogen-sulfide/decane: {kij: -0.0041844, fit: {T_min: 259.43 K, T_max: 521.96 K, n: 33, missed: 0, AAD_P_pct: 14}}
  hydrogen-sulfide/dodecane: {kij: 0.019157, fit: {T_min: 276.4 K, T_max: 612.03 K, n: 31, missed: 0, AAD_P_pct: 3.8}}
  hydrogen-sulfide/heptane: {kij: 0.071297, fit: {T_min: 227.31 K, T_max: 503.34 K, n: 37, missed: 0, AAD_P_pct: 5.1}}
  hydrogen-sulfide/hexane: {g12: 282.59 - 2.3385*T, g21: 649.63 - 0.43059*T, fit: {T_min: 213.28 K, T_max: 429.11 K, n: 38, missed: 0, AAD_P_pct: 2.4}}
  hydrogen-sulfide/isobutane: {g12: 393.32 - 1.4707*T, g21: 216.36 + 0.34567*T, fit: {T_min: 205.21 K, T_max: 379.26 K, n: 48, missed: 0, AAD_P_pct: 1.2}}
  hydrogen-sulfide/isopentane: {g12: -1.4423*T - 0.00062263*T^2, g21: 3.0016*T - 0.0033759*T^2, fit: {T_min: 205.21 K, T_max: 428.13 K, n: 45, missed: 0, AAD_P_pct: 2.1}}
  hydrogen-sulfide/m-xylene: {kij: 0.0092729, fit: {T_min: 259.09 K, T_max: 573.71 K, n: 32, missed: 0, AAD_P_pct: 11}}
  hydrogen-sulfide/neopentane: {g12: 324.48 - 2.1182*T, g21: 283.17 + 0.78184*T, fit: {T_min: 256.6 K, T_max: 403.38 K, n: 44, missed: 0, AAD_P_pct: 0.88}}
  hydrogen-sulfide/nonane: {kij: 0.042169, fit: {T_min: 249.71 K, T_max: 552.93 K, n: 33, missed: 0, AAD_P_pct: 8.3}}
  hydrogen-sulfide/pentane: {kij: 0.051661, fit: {T_min: 205.21 K, T_max: 436.82 K, n: 41, missed: 0, AAD_P_pct: 4.5}}
  hydrogen-sulfide/toluene: {kij: 0.0047923, fit: {T_min: 248.53 K, T_max: 500.03 K, n: 33, missed: 0, AAD_P_pct: 5.5}}
  hydrogen-sulfide/water: {kij: 0.053405, fit: {T_min: 382.71 K, T_max: 601.8 K, n: 8, missed: 0, AAD_P_pct: 8.6}}
  hydrogen/butane: {kij: 0.41839, fit: {T_min: 214.69 K, T_max: 395.37 K, n: 13, missed: 0, AAD_P_pct: 11}}
  hydrogen/carbon-dioxide: {kij: 0.13047, fit: {T_min: 216.59 K, T_max: 282.84 K, n: 10, missed: 0, AAD_P_pct: 6.4}}
  hydrogen/carbon-monoxide: {kij: 0.0047187, fit: {T_min: 68.16 K, T_max: 123.56 K, n: 21, missed: 0, AAD_P_pct: 14}}
  hydrogen/decane: {kij: 0.68758, fit: {T_min: 259.43 K, T_max: 574.46 K, n: 19, missed: 0, AAD_P_pct: 10}}
  hydrogen/deuterium: {kij: -0.082637 + 2.2688/T, fit: {T_min: 18.72 K, T_max: 35.66 K, n: 46, missed: 0, AAD_P_pct: 1.3}}
  hydrogen/ethane: {kij: 0.093524, fit: {T_min: 154.19 K, T_max: 283.95 K, n: 12, missed: 0, AAD_P_pct: 10}}
  hydrogen/heptane: {kij: 0.51006, fit: {T_min: 273.32 K, T_max: 503.34 K, n: 14, missed: 0, AAD_P_pct: 9.9}}
  hydrogen/hexane: {kij: 0.27889, fit: {T_min: 213.28 K, T_max: 472.27 K, n: 14, missed: 0, AAD_P_pct: 11}}
  hydrogen/methane: {kij: -0.0040191, fit: {T_min: 90.69 K, T_max: 177.22 K, n: 18, missed: 0, AAD_P_pct: 11}}
  hydrogen/neon: {kij: 0.20987 - 1.6206/T, fit: {T_min: 24.56 K, T_max: 41.29 K, n: 27, missed: 0, AAD_P_pct: 2.4}}
  hydrogen/nitrogen: {kij: 0.038808, fit: {T_min: 63.15 K, T_max: 117.36 K, n: 20, missed: 0, AAD_P_pct: 10}}
  hydrogen/propane: {kij: 0.21242, fit: {T_min: 186.79 K, T_max: 344 K, n: 14, missed: 0, AAD_P_pct: 9.3}}
  isobutane/acetone: {g12: 486.42 + 0.080111*T, g21: 636.63 - 1.4599*T, fit: {T_min: 224.3 K, T_max: 472.53 K, n: 39, missed: 0, AAD_P_pct: 1.2}}
  isobutane/butane: {kij: -0.039366 + 10.935/T, fit: {T_min: 224.3 K, T_max: 395.37 K, n: 48, missed: 0, AAD_P_pct: 0.48}}
  isobutane/decane: {kij: 0.15696, fit: {T_min: 259.43 K, T_max: 574.46 K, n: 35, missed: 0, AAD_P_pct: 16}}
  isobutane/heptane: {kij: 0.056616, fit: {T_min: 227.31 K, T_max: 503.34 K, n: 41, missed: 0, AAD_P_pct: 3.8}}
  isobutane/hexane: {kij: 0.02898, fit: {T_min: 224.3 K, T_max: 472.27 K, n: 44, missed: 0, AAD_P_pct: 1.5}}
  isobutane/isobutene: {kij: -0.0252 + 8.2052/T, fit: {T_min: 224.3 K, T_max: 388.82 K, n: 48, missed: 0, AAD_P_pct: 0.4}}
  isobutane/isopentane: {kij: -0.014382 + 5.74/T, fit: {T_min: 224.3 K, T_max: 428.13 K, n: 47, missed: 0, AAD_P_pct: 0.5}}
  isobutane/nonane: {kij: 0.13561, fit: {T_min: 249.71 K, T_max: 552.93 K, n: 41, missed: 0, AAD_P_pct: 13}}
  isobutane/octane: {kij: 0.087472, fit: {T_min: 238.87 K, T_max: 528.93 K, n: 40, missed: 0, AAD_P_pct: 7.1}}
  isobutane/pentane: {kij: -0.0076663 + 4.9345/T, fit: {T_min: 224.3 K, T_max: 436.82 K, n: 46, missed: 0, AAD_P_pct: 0.54}}
  isobutane/r1234zez: {kij: 0.11531 + 10.006/T, fit: {T_min: 273 K, T_max: 393.64 K, n: 45, missed: 0, AAD_P_pct: 0.65}}
  isobutane/r245fa: {kij: 0.18985 - 9.7261/T, fit: {T_min: 224.3 K, T_max: 397.12 K, n: 42, missed: 0, AAD_P_pct: 0.33}}
  isobutene/acetone: {g12: 442.23 - 0.093529*T, g21: 343.29 - 0.91142*T, fit: {T_min: 229.95 K, T_max: 472.53 K, n: 45, missed: 0, AAD_P_pct: 0.77}}
  isobutene/butane: {kij: -0.03152 + 10.392/T, fit: {T_min: 229.95 K, T_max: 395.37 K, n: 48, missed: 0, AAD_P_pct: 0.46}}
  isobutene/ethanol: {g12: 931.73 - 0.2934*T, g21: 518.07 - 1.474*T, fit: {T_min: 229.95 K, T_max: 478.68 K, n: 34, missed: 0, AAD_P_pct: 2.1}}
  isobutene/octane: {kij: -0.020049 + 6.8393/T, fit: {T_min: 238.87 K, T_max: 528.93 K, n: 40, missed: 0, AAD_P_pct: 1.3}}
  isobutene/r40: {kij: -0.00026932, fit: {T_min: 230 K, T_max: 389.32 K, n: 48, missed: 0, AAD_P_pct: 0.75}}
  isobutene/sulfur-dioxide: {kij: 0.035495, fit: {T_min: 229.95 K, T_max: 400.5 K, n: 48, missed: 0, AAD_P_pct: 0.8}}
  isohexane/benzene: {kij: -0.004698 + 5.625/T, fit: {T_min: 278.67 K, T_max: 522.68 K, n: 46, missed: 0, AAD_P_pct: 0.54}}
  isohexane/ethanol: {g12: 920.14 - 0.22095*T, g21: 1055.6 - 2.6974*T, fit: {T_min: 273.74 K, T_max: 478.68 K, n: 37, missed: 0, AAD_P_pct: 0.52}}
  isohexane/heptane: {kij: -0.029621 + 9.9795/T, fit: {T_min: 273.74 K, T_max: 503.34 K, n: 48, missed: 0, AAD_P_pct: 0.6}}
  isohexane/hexane: {kij: -0.035803 + 13.124/T, fit: {T_min: 273.74 K, T_max: 472.27 K, n: 48, missed: 0, AAD_P_pct: 0.48}}
  isohexane/methanol: {g12: 760.22 + 0.68181*T, g21: 1722.5 - 4.9034*T, fit: {T_min: 273.74 K, T_max: 477.44 K, n: 34, missed: 0, AAD_P_pct: 0.84}}
  isopentane/decane: {kij: 0.089436, fit: {T_min: 259.43 K, T_max: 574.46 K, n: 41, missed: 0, AAD_P_pct: 8.5}}
  isopentane/heptane: {kij: -0.0070568 + 8.857/T, fit: {T_min: 253.19 K, T_max: 503.34 K, n: 45, missed: 0, AAD_P_pct: 1}}
  isopentane/hexane: {kij: -0.020788 + 9.0172/T, fit: {T_min: 253.19 K, T_max: 472.27 K, n: 48, missed: 0, AAD_P_pct: 0.56}}
  isopentane/nonane: {kij: 0.065151, fit: {T_min: 253.19 K, T_max: 552.93 K, n: 42, missed: 0, AAD_P_pct: 5.4}}
  isopentane/octane: {kij: 0.040251, fit: {T_min: 253.19 K, T_max: 528.93 K, n: 45, missed: 0, AAD_P_pct: 2.9}}
  isopentane/pentane: {kij: -0.039324 + 12.732/T, fit: {T_min: 253.19 K, T_max: 436.82 K, n: 48, missed: 0, AAD_P_pct: 0.42}}
  isopentane/toluene: {kij: 0.010397, fit: {T_min: 253.19 K, T_max: 550.33 K, n: 43, missed: 0, AAD_P_pct: 2.6}}
  krypton/ethane: {kij: -0.01572 + 3.3576/T, fit: {T_min: 128.24 K, T_max: 283.95 K, n: 38, missed: 0, AAD_P_pct: 0.88}}
  krypton/propylene: {kij: 0.038637, fit: {T_min: 152.97 K, T_max: 338.72 K, n: 35, missed: 0, AAD_P_pct: 2.6}}
  m-xylene/decane: {kij: -0.05525 + 18.871/T, fit: {T_min: 339.29 K, T_max: 574.46 K, n: 48, missed: 0, AAD_P_pct: 0.68}}
  m-xylene/ethylbenzene: {kij: -0.050973 + 22.166/T, fit: {T_min: 339.29 K, T_max: 573.92 K, n: 48, missed: 0, AAD_P_pct: 0.55}}
  m-xylene/o-xylene: {kij: -0.05416 + 23.152/T, fit: {T_min: 339.29 K, T_max: 586.14 K, n: 48, missed: 0, AAD_P_pct: 0.56}}
  m-xylene/undecane: {kij: -0.072329 + 22.599/T, fit: {T_min: 339.29 K, T_max: 594.08 K, n: 47, missed: 0, AAD_P_pct: 0.94}}
  mdm/d4: {kij: -0.0011992, fit: {T_min: 310.95 K, T_max: 545.45 K, n: 48, missed: 0, AAD_P_pct: 1.1}}
  methane/benzene: {kij: 0.056573, fit: {T_min: 278.67 K, T_max: 482.01 K, n: 22, missed: 0, AAD_P_pct: 4.1}}
  methane/butane: {kij: 0.0094415, fit: {T_min: 178.55 K, T_max: 359.23 K, n: 28, missed: 0, AAD_P_pct: 5}}
  methane/carbon-dioxide: {kij: 0.11092, fit: {T_min: 216.59 K, T_max: 282.84 K, n: 23, missed: 0, AAD_P_pct: 1.3}}
  methane/carbonyl-sulfide: {kij: 0.011997, fit: {T_min: 159.08 K, T_max: 352.26 K, n: 34, missed: 0, AAD_P_pct: 8.9}}
  methane/cyclohexane: {kij: 0.023922, fit: {T_min: 279.47 K, T_max: 475.62 K, n: 20, missed: 0, AAD_P_pct: 2.9}}
  methane/decane: {kij: 0.051418, fit: {T_min: 259.43 K, T_max: 574.46 K, n: 25, missed: 0, AAD_P_pct: 11}}
  methane/dimethyl-ether: {g12: -0.91095*T - 0.002774*T^2, g21: 2.8422*T - 0.0029322*T^2, fit: {T_min: 168.16 K, T_max: 372.35 K, n: 32, missed: 0, AAD_P_pct: 4.4}}
  methane/ethane: {kij: 0.0061356, fit: {T_min: 128.24 K, T_max: 283.95 K, n: 36, missed: 0, AAD_P_pct: 1.4}}
  methane/ethylene: {kij: -0.0074154 + 4.675/T, fit: {T_min: 118.59 K, T_max: 262.59 K, n: 40, missed: 0, AAD_P_pct: 0.66}}
  methane/heptane: {kij: 0.063206, fit: {T_min: 227.31 K, T_max: 457.34 K, n: 25, missed: 0, AAD_P_pct: 8.8}}
  methane/hexane: {kij: 0.048682, fit: {T_min: 213.28 K, T_max: 472.27 K, n: 26, missed: 0, AAD_P_pct: 5.2}}
  methane/hydrogen-sulfide: {kij: 0.047087 + 9.0705/T, fit: {T_min: 187.7 K, T_max: 346.98 K, n: 18, missed: 0, AAD_P_pct: 1.2}}
  methane/isobutane: {kij: 0.014054, fit: {T_min: 171.28 K, T_max: 344.6 K, n: 29, missed: 0, AAD_P_pct: 2.7}}
  methane/isopentane: {kij: 0.042308, fit: {T_min: 193.35 K, T_max: 389 K, n: 27, missed: 0, AAD_P_pct: 11}}
  methane/krypton: {kij: -0.040704 + 6.291/T, fit: {T_min: 115.77 K, T_max: 194.82 K, n: 48, missed: 0, AAD_P_pct: 0.38}}
  methane/neopentane: {kij: 0.0044143, fit: {T_min: 256.6 K, T_max: 378.91 K, n: 22, missed: 0, AAD_P_pct: 1.4}}
  methane/nitrous-oxide: {kij: 0.030164, fit: {T_min: 182.33 K, T_max: 287.85 K, n: 33, missed: 0, AAD_P_pct: 4.3}}
  methane/nonane: {kij: 0.015261, fit: {T_min: 249.71 K, T_max: 552.93 K, n: 25, missed: 0, AAD_P_pct: 11}}
  methane/octane: {kij: 0.064586, fit: {T_min: 238.87 K, T_max: 480.59 K, n: 24, missed: 0, AAD_P_pct: 9.6}}
  methane/pentane: {kij: 0.036001, fit: {T_min: 197.27 K, T_max: 396.9 K, n: 26, missed: 0, AAD_P_pct: 5.4}}
  methane/perfluorobutane: {kij: 0.27115, fit: {T_min: 162.26 K, T_max: 359.28 K, n: 22, missed: 0, AAD_P_pct: 18}}
  methane/propane: {kij: -0.0037651 + 2.5069/T, fit: {T_min: 155.35 K, T_max: 312.56 K, n: 32, missed: 0, AAD_P_pct: 1.3}}
  methane/propylene: {kij: -0.025002 + 7.5444/T, fit: {T_min: 152.97 K, T_max: 307.76 K, n: 33, missed: 0, AAD_P_pct: 2.5}}
  methane/sulfur-dioxide: {kij: 0.1202, fit: {T_min: 197.7 K, T_max: 400.5 K, n: 15, missed: 0, AAD_P_pct: 4.4}}
  methanol/benzene: {g12: 1304.7 - 3.703*T, g21: 537.72 + 0.9078*T, fit: {T_min: 282.36 K, T_max: 522.68 K, n: 41, missed: 0, AAD_P_pct: 2.1}}
  methanol/dimethyl-carbonate: {kij: 0.076344, fit: {T_min: 282.36 K, T_max: 518.01 K, n: 48, missed: 0, AAD_P_pct: 2.5}}
  methanol/dodecane: {kij: 0.53953, fit: {T_min: 392.25 K, T_max: 612.03 K, n: 9, missed: 0, AAD_P_pct: 19}}
  methanol/ethanol: {kij: -0.11918 + 42.259/T, fit: {T_min: 282.36 K, T_max: 478.68 K, n: 48, missed: 0, AAD_P_pct: 1.6}}
  methanol/ethylbenzene: {g12: 653.55 - 2.7185*T, g21: 1051.7 + 0.034233*T, fit: {T_min: 282.36 K, T_max: 573.92 K, n: 40, missed: 0, AAD_P_pct: 3.4}}
  methanol/m-xylene: {g12: 545.05 - 2.5757*T, g21: 1234 - 0.13979*T, fit: {T_min: 282.36 K, T_max: 573.71 K, n: 39, missed: 0, AAD_P_pct: 3.5}}
  methanol/mm: {g12: 1017.5 - 3.4445*T, g21: 972.71 - 0.70118*T, fit: {T_min: 282.36 K, T_max: 482.39 K, n: 47, missed: 0, AAD_P_pct: 2.5}}
  methanol/toluene: {g12: 759.73 - 2.7874*T, g21: 1070 + 0.073526*T, fit: {T_min: 282.36 K, T_max: 550.33 K, n: 40, missed: 0, AAD_P_pct: 2.8}}
  methanol/water: {kij: -0.20591 + 41.703/T, fit: {T_min: 282.36 K, T_max: 601.8 K, n: 42, missed: 0, AAD_P_pct: 2.6}}
  methyl-palmitate/methyl-linoleate: {kij: -0.17646 + 96.545/T, fit: {T_min: 469.89 K, T_max: 743.07 K, n: 40, missed: 0, AAD_P_pct: 2}}
  methyl-stearate/methyl-oleate: {g12: 1.0669*T - 0.0031391*T^2, g21: 2.2323*T - 0.0025517*T^2, fit: {T_min: 476.42 K, T_max: 727.26 K, n: 40, missed: 0, AAD_P_pct: 3.5}}
  mm/toluene: {kij: -0.085335 + 16.071/T, fit: {T_min: 285.29 K, T_max: 550.33 K, n: 45, missed: 0, AAD_P_pct: 1}}
  neon/argon: {kij: 0.17357, fit: {T_min: 83.81 K, T_max: 140.14 K, n: 18, missed: 0, AAD_P_pct: 2.4}}
  neopentane/pentane: {kij: -0.028848 + 8.9696/T, fit: {T_min: 256.6 K, T_max: 436.82 K, n: 48, missed: 0, AAD_P_pct: 0.39}}
  nitrogen/argon: {kij: -0.040164 + 3.3631/T, fit: {T_min: 83.81 K, T_max: 140.14 K, n: 44, missed: 0, AAD_P_pct: 0.31}}
  nitrogen/butane: {kij: 0.11246, fit: {T_min: 178.55 K, T_max: 395.37 K, n: 20, missed: 0, AAD_P_pct: 5.4}}
  nitrogen/carbon-dioxide: {kij: -0.010726, fit: {T_min: 216.59 K, T_max: 282.84 K, n: 17, missed: 0, AAD_P_pct: 3}}
  nitrogen/carbon-monoxide: {kij: -0.016224 + 2.1927/T, fit: {T_min: 69.41 K, T_max: 123.56 K, n: 48, missed: 0, AAD_P_pct: 0.36}}
  nitrogen/cyclohexane: {kij: 0.1458, fit: {T_min: 279.47 K, T_max: 514.85 K, n: 16, missed: 0, AAD_P_pct: 4.1}}
  nitrogen/decane: {kij: 0.23304, fit: {T_min: 259.43 K, T_max: 521.96 K, n: 20, missed: 0, AAD_P_pct: 5.6}}
  nitrogen/ethane: {kij: 0.04233, fit: {T_min: 128.24 K, T_max: 258 K, n: 22, missed: 0, AAD_P_pct: 6.3}}
  nitrogen/ethanol: {kij: -0.1288, fit: {T_min: 216.18 K, T_max: 478.68 K, n: 10, missed: 0, AAD_P_pct: 17}}
  nitrogen/ethylene: {kij: 0.078301, fit: {T_min: 118.59 K, T_max: 262.59 K, n: 21, missed: 0, AAD_P_pct: 6.7}}
  nitrogen/heptane: {kij: 0.30359, fit: {T_min: 227.31 K, T_max: 503.34 K, n: 14, missed: 0, AAD_P_pct: 11}}
  nitrogen/hexane: {kij: 0.21314, fit: {T_min: 213.28 K, T_max: 472.27 K, n: 17, missed: 0, AAD_P_pct: 4.8}}
  nitrogen/hydrogen-sulfide: {kij: 0.17562, fit: {T_min: 214.25 K, T_max: 346.98 K, n: 5, missed: 0, AAD_P_pct: 3.3}}
  nitrogen/isobutane: {kij: 0.11232, fit: {T_min: 171.28 K, T_max: 344.6 K, n: 22, missed: 0, AAD_P_pct: 9.4}}
  nitrogen/isopentane: {kij: 0.099608, fit: {T_min: 193.35 K, T_max: 389 K, n: 20, missed: 0, AAD_P_pct: 3.9}}
  nitrogen/methane: {kij: 0.03093, fit: {T_min: 90.69 K, T_max: 177.22 K, n: 37, missed: 0, AAD_P_pct: 1.2}}
  nitrogen/nonane: {kij: 0.28418, fit: {T_min: 249.71 K, T_max: 552.93 K, n: 20, missed: 0, AAD_P_pct: 8.2}}
  nitrogen/oxygen: {kij: -0.033847 + 1.9456/T, fit: {T_min: 69.41 K, T_max: 143.78 K, n: 45, missed: 0, AAD_P_pct: 0.64}}
  nitrogen/p-xylene: {kij: 0.16783, fit: {T_min: 286.4 K, T_max: 573.04 K, n: 16, missed: 0, AAD_P_pct: 4.3}}
  nitrogen/pentane: {kij: 0.097004, fit: {T_min: 197.27 K, T_max: 396.9 K, n: 19, missed: 0, AAD_P_pct: 3.6}}
  nitrogen/propane: {kij: 0.088976, fit: {T_min: 155.35 K, T_max: 312.56 K, n: 22, missed: 0, AAD_P_pct: 5.8}}
  nitrogen/r13: {kij: -0.09532, fit: {T_min: 127.28 K, T_max: 256.08 K, n: 26, missed: 0, AAD_P_pct: 4.2}}
  nitrogen/r13i1: {kij: -0.015346, fit: {T_min: 166.5 K, T_max: 334.99 K, n: 23, missed: 0, AAD_P_pct: 5.4}}
  nitrogen/r14: {kij: -0.017297, fit: {T_min: 120 K, T_max: 211.48 K, n: 30, missed: 0, AAD_P_pct: 8.6}}
  nitrogen/r227ea: {kij: 0.015322, fit: {T_min: 157.46 K, T_max: 348.66 K, n: 23, missed: 0, AAD_P_pct: 6.6}}
  nitrous-oxide/dodecane: {kij: 0.022804, fit: {T_min: 276.4 K, T_max: 556.09 K, n: 27, missed: 0, AAD_P_pct: 2.7}}
  nitrous-oxide/r125: {g12: 1558.7 - 4.8687*T, g21: 1305.2 - 0.61095*T, fit: {T_min: 226.7 K, T_max: 315.43 K, n: 6, missed: 0, AAD_P_pct: 1.1}}
  nonane/decane: {kij: -0.038447 + 16.022/T, fit: {T_min: 327 K, T_max: 574.46 K, n: 48, missed: 0, AAD_P_pct: 0.69}}
  nonane/ethylbenzene: {kij: -0.046396 + 19.783/T, fit: {T_min: 327 K, T_max: 573.92 K, n: 48, missed: 0, AAD_P_pct: 0.68}}
  nonane/m-xylene: {kij: -0.027988 + 16.676/T, fit: {T_min: 327 K, T_max: 573.71 K, n: 48, missed: 0, AAD_P_pct: 0.61}}
  nonane/o-xylene: {kij: -0.051084 + 19.428/T, fit: {T_min: 327 K, T_max: 586.14 K, n: 47, missed: 0, AAD_P_pct: 0.65}}
  nonane/p-xylene: {kij: -0.075334 + 26.693/T, fit: {T_min: 327 K, T_max: 573.04 K, n: 47, missed: 0, AAD_P_pct: 1.1}}
  novec649/pentane: {kij: 0.12236, fit: {T_min: 243 K, T_max: 436.82 K, n: 39, missed: 0, AAD_P_pct: 1.1}}
  o-xylene/undecane: {kij: -0.078519 + 24.055/T, fit: {T_min: 346.64 K, T_max: 594.08 K, n: 47, missed: 0, AAD_P_pct: 0.96}}
  octane/decane: {kij: -0.039655 + 13.741/T, fit: {T_min: 312.81 K, T_max: 574.46 K, n: 47, missed: 0, AAD_P_pct: 0.7}}
  octane/dodecane: {kij: -0.050274 + 16.333/T, fit: {T_min: 312.81 K, T_max: 612.03 K, n: 44, missed: 0, AAD_P_pct: 0.87}}
  octane/ethylbenzene: {kij: -0.039499 + 16.94/T, fit: {T_min: 312.81 K, T_max: 573.92 K, n: 48, missed: 0, AAD_P_pct: 0.62}}
  octane/m-xylene: {kij: -0.051408 + 17.866/T, fit: {T_min: 312.81 K, T_max: 573.71 K, n: 45, missed: 0, AAD_P_pct: 0.63}}
  octane/nonane: {kij: -0.03559 + 14.424/T, fit: {T_min: 312.81 K, T_max: 552.93 K, n: 48, missed: 0, AAD_P_pct: 0.64}}
  octane/o-xylene: {kij: -0.056835 + 17.511/T, fit: {T_min: 312.81 K, T_max: 586.14 K, n: 47, missed: 0, AAD_P_pct: 0.65}}
  octane/p-xylene: {kij: -0.043995 + 19.447/T, fit: {T_min: 312.81 K, T_max: 573.04 K, n: 47, missed: 0, AAD_P_pct: 0.72}}
  octane/toluene: {kij: -0.034403 + 15.53/T, fit: {T_min: 312.81 K, T_max: 550.33 K, n: 48, missed: 0, AAD_P_pct: 0.59}}
  oxygen/carbon-dioxide: {kij: 0.12142, fit: {T_min: 216.59 K, T_max: 282.84 K, n: 19, missed: 0, AAD_P_pct: 4.4}}
  oxygen/krypton: {kij: 0.024017, fit: {T_min: 115.77 K, T_max: 194.82 K, n: 39, missed: 0, AAD_P_pct: 0.5}}
  oxygen/methane: {kij: 0.079663, fit: {T_min: 90.69 K, T_max: 177.22 K, n: 43, missed: 0, AAD_P_pct: 1.6}}
  oxygen/methanol: {kij: -0.06715, fit: {T_min: 215.62 K, T_max: 477.44 K, n: 13, missed: 0, AAD_P_pct: 24}}
  oxygen/sulfur-dioxide: {kij: 0.2306, fit: {T_min: 231.5 K, T_max: 400.5 K, n: 13, missed: 0, AAD_P_pct: 11}}
  p-xylene/decane: {kij: -0.063173 + 23.404/T, fit: {T_min: 338.89 K, T_max: 574.46 K, n: 47, missed: 0, AAD_P_pct: 0.71}}
  p-xylene/ethylbenzene: {kij: -0.058264 + 25.287/T, fit: {T_min: 338.89 K, T_max: 573.92 K, n: 48, missed: 0, AAD_P_pct: 0.6}}
  p-xylene/undecane: {kij: -0.07954 + 26.079/T, fit: {T_min: 338.89 K, T_max: 594.08 K, n: 48, missed: 0, AAD_P_pct: 1}}
  pentane/acetone: {g12: 628.23 - 0.32553*T, g21: 700.09 - 1.6636*T, fit: {T_min: 258.33 K, T_max: 472.53 K, n: 45, missed: 0, AAD_P_pct: 0.67}}
  pentane/benzene: {kij: -0.0047535 + 7.0275/T, fit: {T_min: 278.67 K, T_max: 522.68 K, n: 45, missed: 0, AAD_P_pct: 0.46}}
  pentane/cyclohexane: {kij: -0.024004 + 8.1386/T, fit: {T_min: 279.47 K, T_max: 514.85 K, n: 45, missed: 0, AAD_P_pct: 0.45}}
  pentane/decane: {kij: -0.040594 + 12.656/T, fit: {T_min: 259.43 K, T_max: 574.46 K, n: 40, missed: 0, AAD_P_pct: 2.4}}
  pentane/heptane: {kij: -0.0097493 + 7.5378/T, fit: {T_min: 258.33 K, T_max: 503.34 K, n: 46, missed: 0, AAD_P_pct: 0.73}}
  pentane/hexane: {kij: -0.027248 + 10.16/T, fit: {T_min: 258.33 K, T_max: 472.27 K, n: 48, missed: 0, AAD_P_pct: 0.52}}
  pentane/nonane: {kij: -0.13375, fit: {T_min: 258.33 K, T_max: 552.93 K, n: 38, missed: 0, AAD_P_pct: 10}}
  pentane/octane: {kij: -0.038965 + 12.771/T, fit: {T_min: 258.33 K, T_max: 528.93 K, n: 44, missed: 0, AAD_P_pct: 1}}
  pentane/r141b: {kij: 0.02896, fit: {T_min: 258.33 K, T_max: 444.08 K, n: 48, missed: 0, AAD_P_pct: 0.76}}
  pentane/toluene: {kij: -0.0010014 + 5.3261/T, fit: {T_min: 258.33 K, T_max: 550.33 K, n: 43, missed: 0, AAD_P_pct: 0.75}}
  perfluorobutane/1-butene: {kij: 0.27586 - 26.162/T, fit: {T_min: 212.48 K, T_max: 389.94 K, n: 26, missed: 0, AAD_P_pct: 1.7}}
  perfluorobutane/dimethyl-ether: {g12: 658.95 - 0.44741*T, g21: 1034.2 - 2.4849*T, fit: {T_min: 212.48 K, T_max: 372.35 K, n: 31, missed: 0, AAD_P_pct: 1.2}}
  perfluorobutane/r365mfc: {kij: 0.13338 - 9.922/T, fit: {T_min: 239 K, T_max: 427.8 K, n: 44, missed: 0, AAD_P_pct: 0.8}}
  perfluoropentane/pentane: {kij: 0.18697 - 13.772/T, fit: {T_min: 231.55 K, T_max: 436.82 K, n: 33, missed: 0, AAD_P_pct: 0.98}}
  propane/ammonia: {g12: 6.8047*T - 0.013332*T^2, g21: 6.2428*T - 0.014634*T^2, fit: {T_min: 261.35 K, T_max: 377.17 K, n: 11, missed: 0, AAD_P_pct: 1.6}}
  propane/benzene: {kij: 0.028255, fit: {T_min: 278.67 K, T_max: 522.68 K, n: 37, missed: 0, AAD_P_pct: 2.8}}
  propane/butane: {kij: -0.022399 + 5.6793/T, fit: {T_min: 203.44 K, T_max: 395.37 K, n: 46, missed: 0, AAD_P_pct: 0.54}}
  propane/carbonyl-sulfide: {kij: -0.03938 + 8.2036/T, fit: {T_min: 203.44 K, T_max: 352.26 K, n: 48, missed: 0, AAD_P_pct: 0.62}}
  propane/cyclohexane: {kij: -0.021033 + 10.471/T, fit: {T_min: 279.47 K, T_max: 514.85 K, n: 36, missed: 0, AAD_P_pct: 0.52}}
  propane/cyclopropane: {kij: 0.014328, fit: {T_min: 273 K, T_max: 370.78 K, n: 47, missed: 0, AAD_P_pct: 0.5}}
  propane/decane: {kij: -0.058659 + 22.265/T, fit: {T_min: 259.43 K, T_max: 521.96 K, n: 35, missed: 0, AAD_P_pct: 1.4}}
  propane/dimethyl-ether: {kij: 0.049447, fit: {T_min: 203.44 K, T_max: 372.35 K, n: 48, missed: 0, AAD_P_pct: 0.71}}
  propane/heptane: {kij: -0.02556 + 15.675/T, fit: {T_min: 227.31 K, T_max: 503.34 K, n: 37, missed: 0, AAD_P_pct: 2.3}}
  propane/hexane: {kij: -0.0059585 + 9.8922/T, fit: {T_min: 213.28 K, T_max: 472.27 K, n: 40, missed: 0, AAD_P_pct: 2.2}}
  propane/hydrogen-sulfide: {g12: 382.01 + 0.036485*T, g21: 475.15 - 1.707*T, fit: {T_min: 203.44 K, T_max: 346.98 K, n: 48, missed: 0, AAD_P_pct: 0.38}}
  propane/isobutane: {kij: -0.028638 + 6.8548/T, fit: {T_min: 203.44 K, T_max: 379.26 K, n: 46, missed: 0, AAD_P_pct: 0.55}}
  propane/isobutene: {kij: 0.01986, fit: {T_min: 203.44 K, T_max: 388.82 K, n: 47, missed: 0, AAD_P_pct: 1.7}}
  propane/isohexane: {kij: -0.0069655 + 4.3868/T, fit: {T_min: 209.03 K, T_max: 462.86 K, n: 40, missed: 0, AAD_P_pct: 0.57}}
  propane/isopentane: {kij: 0.027463, fit: {T_min: 203.44 K, T_max: 428.13 K, n: 44, missed: 0, AAD_P_pct: 1.6}}
  propane/m-xylene: {kij: 0.028165, fit: {T_min: 259.09 K, T_max: 573.71 K, n: 36, missed: 0, AAD_P_pct: 2}}
  propane/methyl-palmitate: {g12: 653.25 - 6.6005*T, g21: 971.11 + 5.5769*T, fit: {T_min: 381.28 K, T_max: 702.15 K, n: 7, missed: 0, AAD_P_pct: 7.5}}
  propane/neopentane: {kij: -0.085224, fit: {T_min: 256.6 K, T_max: 403.38 K, n: 41, missed: 0, AAD_P_pct: 1.4}}
  propane/nonane: {kij: -0.12378 + 33.802/T, fit: {T_min: 249.71 K, T_max: 552.93 K, n: 35, missed: 0, AAD_P_pct: 4.1}}
  propane/octane: {kij: -0.0088086 + 18.084/T, fit: {T_min: 238.87 K, T_max: 528.93 K, n: 38, missed: 0, AAD_P_pct: 4}}
  propane/pentane: {kij: 0.0030209 + 5.7436/T, fit: {T_min: 203.44 K, T_max: 436.82 K, n: 42, missed: 0, AAD_P_pct: 1.1}}
  propane/perfluorobutane: {kij: 0.14906, fit: {T_min: 203.44 K, T_max: 359.28 K, n: 44, missed: 0, AAD_P_pct: 3.7}}
  propane/r113: {kij: 0.0071767 + 6.4292/T, fit: {T_min: 236.93 K, T_max: 453.11 K, n: 42, missed: 0, AAD_P_pct: 0.53}}
  propane/r114: {kij: 0.043708, fit: {T_min: 273.15 K, T_max: 391.17 K, n: 46, missed: 0, AAD_P_pct: 0.73}}
  propane/r1234zee: {kij: 0.10955, fit: {T_min: 203.44 K, T_max: 355.74 K, n: 48, missed: 0, AAD_P_pct: 0.31}}
  propane/r1234zez: {g12: 380.57 - 1.288*T, g21: 550.27 - 0.11214*T, fit: {T_min: 273 K, T_max: 393.64 K, n: 44, missed: 0, AAD_P_pct: 0.47}}
  propane/r1243zf: {kij: 0.086399, fit: {T_min: 203.44 K, T_max: 350.54 K, n: 48, missed: 0, AAD_P_pct: 0.67}}
  propane/r1336mzze: {g12: 432.95 - 2.0266*T, g21: 521.03 + 0.19095*T, fit: {T_min: 203.44 K, T_max: 375.28 K, n: 48, missed: 0, AAD_P_pct: 0.99}}
  propane/r134a: {kij: 0.18161 - 3.4968/T, fit: {T_min: 203.44 K, T_max: 348.02 K, n: 44, missed: 0, AAD_P_pct: 0.42}}
  propane/r13i1: {kij: -0.0049945 + 6.9579/T, fit: {T_min: 203.44 K, T_max: 368.69 K, n: 48, missed: 0, AAD_P_pct: 0.61}}
  propane/r152a: {kij: 0.12561, fit: {T_min: 203.44 K, T_max: 359.36 K, n: 48, missed: 0, AAD_P_pct: 1.4}}
  propane/r227ea: {kij: 0.13737, fit: {T_min: 203.44 K, T_max: 348.66 K, n: 47, missed: 0, AAD_P_pct: 1.1}}
  propane/r236ea: {kij: 0.15854, fit: {T_min: 243 K, T_max: 383.54 K, n: 44, missed: 0, AAD_P_pct: 1.2}}
  propane/r236fa: {kij: 0.15932, fit: {T_min: 203.44 K, T_max: 370.21 K, n: 41, missed: 0, AAD_P_pct: 1.5}}
  propane/r245fa: {kij: 0.17852 - 3.5943/T, fit: {T_min: 203.44 K, T_max: 397.12 K, n: 36, missed: 0, AAD_P_pct: 1.3}}
  propane/rc318: {kij: 0.13027, fit: {T_min: 233.35 K, T_max: 361.19 K, n: 48, missed: 0, AAD_P_pct: 1.1}}
  propane/sulfur-dioxide: {kij: 0.21497 - 20.47/T, fit: {T_min: 236.28 K, T_max: 400.5 K, n: 25, missed: 0, AAD_P_pct: 2.4}}
  propane/toluene: {kij: 0.015552 + 7.5318/T, fit: {T_min: 248.53 K, T_max: 550.33 K, n: 37, missed: 0, AAD_P_pct: 0.98}}
  propylene/1-butene: {kij: -0.018136 + 4.723/T, fit: {T_min: 200.32 K, T_max: 389.94 K, n: 46, missed: 0, AAD_P_pct: 0.54}}
  propylene/acetone: {kij: 0.076134, fit: {T_min: 213.4 K, T_max: 472.53 K, n: 42, missed: 0, AAD_P_pct: 3}}
  propylene/ammonia: {g12: 809.9 - 0.67119*T, g21: 1235.1 - 3.1333*T, fit: {T_min: 229.79 K, T_max: 377.17 K, n: 25, missed: 0, AAD_P_pct: 0.88}}
  propylene/benzene: {kij: -0.010894 + 12.249/T, fit: {T_min: 278.67 K, T_max: 522.68 K, n: 37, missed: 0, AAD_P_pct: 1.2}}
  propylene/cyclohexane: {kij: -0.0079531 + 8.0603/T, fit: {T_min: 279.47 K, T_max: 514.85 K, n: 35, missed: 0, AAD_P_pct: 1.2}}
  propylene/decane: {kij: -0.059723, fit: {T_min: 259.43 K, T_max: 521.96 K, n: 35, missed: 0, AAD_P_pct: 6}}
  propylene/dimethyl-ether: {kij: -0.0029235 + 4.7296/T, fit: {T_min: 200.32 K, T_max: 372.35 K, n: 47, missed: 0, AAD_P_pct: 0.54}}
  propylene/heptane: {kij: 0.022613, fit: {T_min: 227.31 K, T_max: 503.34 K, n: 38, missed: 0, AAD_P_pct: 4.6}}
  propylene/hexane: {kij: 0.028915, fit: {T_min: 213.28 K, T_max: 472.27 K, n: 39, missed: 0, AAD_P_pct: 7.4}}
  propylene/isobutane: {kij: -0.017285, fit: {T_min: 200.32 K, T_max: 379.26 K, n: 45, missed: 0, AAD_P_pct: 4.7}}
  propylene/m-xylene: {kij: 0.017963, fit: {T_min: 259.09 K, T_max: 573.71 K, n: 38, missed: 0, AAD_P_pct: 1.5}}
  propylene/nonane: {kij: 0.031896, fit: {T_min: 249.71 K, T_max: 502.39 K, n: 37, missed: 0, AAD_P_pct: 4.1}}
  propylene/p-xylene: {kij: 0.022282, fit: {T_min: 286.4 K, T_max: 525.26 K, n: 37, missed: 0, AAD_P_pct: 2.7}}
  propylene/propane: {kij: -0.020452 + 7.5381/T, fit: {T_min: 200.32 K, T_max: 344 K, n: 48, missed: 0, AAD_P_pct: 0.36}}
  propylene/r114: {kij: 0.051821, fit: {T_min: 273.15 K, T_max: 391.17 K, n: 45, missed: 0, AAD_P_pct: 0.65}}
  propylene/r12: {kij: -0.0014786 + 5.4456/T, fit: {T_min: 200.32 K, T_max: 358.16 K, n: 48, missed: 0, AAD_P_pct: 0.4}}
  propylene/r134a: {kij: 0.10869, fit: {T_min: 200.32 K, T_max: 348.02 K, n: 48, missed: 0, AAD_P_pct: 0.53}}
  propylene/r142b: {kij: 0.024543, fit: {T_min: 200.32 K, T_max: 381.54 K, n: 47, missed: 0, AAD_P_pct: 0.98}}
  propylene/r152a: {kij: 0.088048, fit: {T_min: 200.32 K, T_max: 359.36 K, n: 48, missed: 0, AAD_P_pct: 1}}
  propylene/r22: {kij: 0.014984 + 4.3112/T, fit: {T_min: 200.32 K, T_max: 343.44 K, n: 48, missed: 0, AAD_P_pct: 0.31}}
  propyne/ammonia: {kij: 0.028677, fit: {T_min: 273 K, T_max: 377.17 K, n: 47, missed: 0, AAD_P_pct: 1.4}}
  r113/acetone: {kij: 0.062817, fit: {T_min: 267.97 K, T_max: 472.53 K, n: 48, missed: 0, AAD_P_pct: 1.3}}
  r113/benzene: {kij: 0.023167, fit: {T_min: 278.67 K, T_max: 522.68 K, n: 46, missed: 0, AAD_P_pct: 0.62}}
  r113/ethanol: {g12: 983.37 - 0.61078*T, g21: 1007.6 - 2.0652*T, fit: {T_min: 267.97 K, T_max: 478.68 K, n: 33, missed: 0, AAD_P_pct: 0.55}}
  r113/heptane: {kij: 0.02762, fit: {T_min: 267.97 K, T_max: 503.34 K, n: 48, missed: 0, AAD_P_pct: 0.53}}
  r113/hexane: {kij: 0.010462 + 5.2571/T, fit: {T_min: 267.97 K, T_max: 472.27 K, n: 48, missed: 0, AAD_P_pct: 0.49}}
  r1132e/r1234yf: {kij: -0.020076, fit: {T_min: 240 K, T_max: 342.1 K, n: 47, missed: 0, AAD_P_pct: 2.1}}
  r1132e/r32: {kij: -0.04303, fit: {T_min: 240 K, T_max: 326.67 K, n: 48, missed: 0, AAD_P_pct: 4.3}}
  r114/benzene: {kij: 0.035064 + 4.4665/T, fit: {T_min: 278.67 K, T_max: 522.68 K, n: 42, missed: 0, AAD_P_pct: 0.47}}
  r114/ethanol: {g12: 1380.9 - 0.39558*T, g21: 754.56 - 2.3671*T, fit: {T_min: 273.15 K, T_max: 478.68 K, n: 28, missed: 0, AAD_P_pct: 3.4}}
  r114/heptane: {kij: 0.051522, fit: {T_min: 273.15 K, T_max: 503.34 K, n: 43, missed: 0, AAD_P_pct: 0.7}}
  r114/hexane: {kij: 0.051208, fit: {T_min: 273.15 K, T_max: 472.27 K, n: 45, missed: 0, AAD_P_pct: 0.68}}
  r114/pentane: {kij: 0.051288, fit: {T_min: 273.15 K, T_max: 436.82 K, n: 46, missed: 0, AAD_P_pct: 0.45}}
  r114/r113: {kij: -0.02855 + 8.4658/T, fit: {T_min: 273.15 K, T_max: 453.11 K, n: 45, missed: 0, AAD_P_pct: 0.34}}
  r115/propane: {kij: 0.075254, fit: {T_min: 194.21 K, T_max: 344 K, n: 48, missed: 0, AAD_P_pct: 1}}
  r115/propylene: {kij: 0.077367, fit: {T_min: 194.21 K, T_max: 338.72 K, n: 48, missed: 0, AAD_P_pct: 0.49}}
  r115/r114: {kij: -0.08199 + 16.161/T, fit: {T_min: 273.15 K, T_max: 391.17 K, n: 42, missed: 0, AAD_P_pct: 0.45}}
  r115/r22: {g12: 265.02 + 1.0395*T, g21: 281.87 - 1.9995*T, fit: {T_min: 194.21 K, T_max: 343.44 K, n: 48, missed: 0, AAD_P_pct: 0.28}}
  r116/butane: {kij: 0.19586 - 6.7627/T, fit: {T_min: 178.55 K, T_max: 395.37 K, n: 27, missed: 0, AAD_P_pct: 3.7}}
  r116/carbon-dioxide: {kij: 0.082245, fit: {T_min: 216.59 K, T_max: 282.84 K, n: 44, missed: 0, AAD_P_pct: 1.6}}
  r116/ethane: {kij: 0.13518, fit: {T_min: 173.1 K, T_max: 283.95 K, n: 46, missed: 0, AAD_P_pct: 0.55}}
  r116/pentane: {kij: 0.26546, fit: {T_min: 237.2 K, T_max: 436.82 K, n: 12, missed: 0, AAD_P_pct: 8.3}}
  r116/propane: {kij: 0.17124 - 5.159/T, fit: {T_min: 173.1 K, T_max: 344 K, n: 35, missed: 0, AAD_P_pct: 1.6}}
  r116/propylene: {kij: 0.18645 - 7.5299/T, fit: {T_min: 173.1 K, T_max: 338.72 K, n: 32, missed: 0, AAD_P_pct: 0.67}}
  r116/r134a: {g12: 356.18 - 0.09064*T, g21: 471.68 - 1.3249*T, fit: {T_min: 173.1 K, T_max: 348.02 K, n: 38, missed: 0, AAD_P_pct: 1.2}}
  r116/r143a: {g12: 378.12 - 0.35399*T, g21: 286.86 - 0.91696*T, fit: {T_min: 173.1 K, T_max: 321.65 K, n: 44, missed: 0, AAD_P_pct: 0.56}}
  r116/r22: {g12: 386.49 - 0.32838*T, g21: 459.41 - 1.148*T, fit: {T_min: 173.1 K, T_max: 343.44 K, n: 38, missed: 0, AAD_P_pct: 0.94}}
  r116/r23: {g12: 337.48 - 0.081575*T, g21: 520.88 - 2.0491*T, fit: {T_min: 173.1 K, T_max: 278.34 K, n: 48, missed: 0, AAD_P_pct: 0.57}}
  r116/r32: {g12: 510.43 + 0.19443*T, g21: 1025.3 - 3.0823*T, fit: {T_min: 173.1 K, T_max: 326.67 K, n: 22, missed: 0, AAD_P_pct: 1.1}}
  r12/cyclohexane: {kij: 0.046047, fit: {T_min: 279.47 K, T_max: 514.85 K, n: 40, missed: 0, AAD_P_pct: 7.6}}
  r12/diethyl-ether: {kij: -0.019763, fit: {T_min: 270 K, T_max: 435.15 K, n: 43, missed: 0, AAD_P_pct: 1.4}}
  r12/heptane: {kij: 0.037437, fit: {T_min: 227.31 K, T_max: 503.34 K, n: 40, missed: 0, AAD_P_pct: 3.1}}
  r12/octane: {kij: 0.035072, fit: {T_min: 238.87 K, T_max: 528.93 K, n: 39, missed: 0, AAD_P_pct: 1.8}}
  r12/pentane: {kij: 0.019809, fit: {T_min: 211.82 K, T_max: 436.82 K, n: 44, missed: 0, AAD_P_pct: 0.99}}
  r12/r114: {kij: 0.016211, fit: {T_min: 273.15 K, T_max: 391.17 K, n: 48, missed: 0, AAD_P_pct: 0.73}}
  r12/r11: {kij: 0.010671, fit: {T_min: 211.82 K, T_max: 438.13 K, n: 44, missed: 0, AAD_P_pct: 2}}
  r12/r142b: {g12: 286.61 + 0.39043*T, g21: 101.5 - 0.85969*T, fit: {T_min: 211.82 K, T_max: 381.54 K, n: 48, missed: 0, AAD_P_pct: 0.39}}
  r12/r152a: {g12: 268.1 + 0.75398*T, g21: 405.6 - 1.7238*T, fit: {T_min: 211.82 K, T_max: 359.36 K, n: 48, missed: 0, AAD_P_pct: 0.5}}
  r12/rc318: {kij: 0.040976, fit: {T_min: 233.35 K, T_max: 361.19 K, n: 48, missed: 0, AAD_P_pct: 1.1}}
  r123/water: {g12: 10.832*T - 0.010752*T^2, g21: -1.8829*T - 0.00452*T^2, fit: {T_min: 273.16 K, T_max: 601.8 K, n: 25, missed: 0, AAD_P_pct: 3.3}}
  r1234yf/ammonia: {g12: 345.71 + 1.8167*T, g21: 1329.4 - 5.4083*T, fit: {T_min: 202.32 K, T_max: 377.17 K, n: 32, missed: 0, AAD_P_pct: 0.84}}
  r1234yf/butane: {kij: 0.10077, fit: {T_min: 202.32 K, T_max: 395.37 K, n: 44, missed: 0, AAD_P_pct: 0.55}}
  r1234yf/isobutane: {kij: 0.097828, fit: {T_min: 202.32 K, T_max: 379.26 K, n: 45, missed: 0, AAD_P_pct: 1}}
  r1234yf/propane: {kij: 0.093159, fit: {T_min: 202.32 K, T_max: 344 K, n: 48, missed: 0, AAD_P_pct: 0.55}}
  r1234yf/r1233zde: {kij: 0.015904 + 3.1763/T, fit: {T_min: 202.32 K, T_max: 408.14 K, n: 45, missed: 0, AAD_P_pct: 0.82}}
  r1234yf/r1234zee: {kij: -0.029807 + 8.2281/T, fit: {T_min: 202.32 K, T_max: 355.74 K, n: 48, missed: 0, AAD_P_pct: 0.49}}
  r1234yf/r1243zf: {kij: -0.033607 + 10.7/T, fit: {T_min: 202.32 K, T_max: 350.54 K, n: 48, missed: 0, AAD_P_pct: 0.49}}
  r1234yf/r134a: {kij: -0.011774 + 7.6718/T, fit: {T_min: 202.32 K, T_max: 348.02 K, n: 48, missed: 0, AAD_P_pct: 0.42}}
  r1234yf/r152a: {kij: -0.0051571 + 5.8091/T, fit: {T_min: 202.32 K, T_max: 359.36 K, n: 48, missed: 0, AAD_P_pct: 0.57}}
  r1234yf/r161: {kij: -0.036564 + 9.7206/T, fit: {T_min: 202.32 K, T_max: 348.98 K, n: 48, missed: 0, AAD_P_pct: 0.42}}
  r1234yf/r227ea: {kij: -0.029942 + 7.8713/T, fit: {T_min: 202.32 K, T_max: 348.66 K, n: 48, missed: 0, AAD_P_pct: 0.44}}
  r1234zee/isobutane: {kij: 0.10875, fit: {T_min: 210.38 K, T_max: 379.26 K, n: 48, missed: 0, AAD_P_pct: 0.72}}
  r1234zee/pentane: {kij: 0.13357 - 8.247/T, fit: {T_min: 210.38 K, T_max: 436.82 K, n: 44, missed: 0, AAD_P_pct: 0.98}}
  r1234zee/r1336mzze: {kij: -0.0083659 + 4.4458/T, fit: {T_min: 210.38 K, T_max: 375.28 K, n: 48, missed: 0, AAD_P_pct: 0.59}}
  r1234zee/r13i1: {kij: 0.029018 + 6.2162/T, fit: {T_min: 210.38 K, T_max: 368.69 K, n: 48, missed: 0, AAD_P_pct: 0.39}}
  r1234zee/r152a: {kij: -0.026104 + 8.0168/T, fit: {T_min: 210.38 K, T_max: 359.36 K, n: 47, missed: 0, AAD_P_pct: 0.82}}
  r1234zee/r245fa: {g12: -156.47 - 0.50059*T, g21: 522.25 - 0.3218*T, fit: {T_min: 210.38 K, T_max: 397.12 K, n: 47, missed: 0, AAD_P_pct: 0.52}}
  r124/r142b: {kij: -0.038582 + 8.0678/T, fit: {T_min: 217.49 K, T_max: 381.54 K, n: 48, missed: 0, AAD_P_pct: 0.53}}
  r1243zf/isobutane: {kij: 0.085626, fit: {T_min: 207.31 K, T_max: 379.26 K, n: 47, missed: 0, AAD_P_pct: 0.87}}
  r1243zf/r1234zee: {kij: -0.027782 + 9.6334/T, fit: {T_min: 207.31 K, T_max: 355.74 K, n: 48, missed: 0, AAD_P_pct: 0.44}}
  r1243zf/r152a: {kij: -0.027582 + 8.1984/T, fit: {T_min: 207.31 K, T_max: 359.36 K, n: 48, missed: 0, AAD_P_pct: 0.55}}
  r125/ammonia: {kij: -0.11354, fit: {T_min: 195.5 K, T_max: 377.17 K, n: 45, missed: 0, AAD_P_pct: 3.5}}
  r125/butane: {kij: 0.18642 - 9.725/T, fit: {T_min: 186.55 K, T_max: 395.37 K, n: 38, missed: 0, AAD_P_pct: 0.78}}
  r125/cyclopropane: {kij: 0.10263, fit: {T_min: 273 K, T_max: 370.78 K, n: 39, missed: 0, AAD_P_pct: 0.51}}
  r125/dimethyl-ether: {g12: 375.36 + 0.057769*T, g21: -332.58 - 0.57554*T, fit: {T_min: 186.55 K, T_max: 372.35 K, n: 43, missed: 0, AAD_P_pct: 0.49}}
  r125/ethanol: {g12: 2.4189*T - 0.0055825*T^2, g21: -0.70796*T + 0.0032359*T^2, fit: {T_min: 216.18 K, T_max: 478.68 K, n: 40, missed: 0, AAD_P_pct: 0.72}}
  r125/hfe143m: {kij: -0.046328 + 9.9281/T, fit: {T_min: 240 K, T_max: 351.46 K, n: 47, missed: 0, AAD_P_pct: 0.37}}
  r125/isobutane: {kij: 0.18871 - 12.393/T, fit: {T_min: 186.55 K, T_max: 379.26 K, n: 41, missed: 0, AAD_P_pct: 1.5}}
  r125/propane: {kij: 0.17412 - 6.0703/T, fit: {T_min: 186.55 K, T_max: 344 K, n: 40, missed: 0, AAD_P_pct: 0.47}}
  r125/propylene: {kij: 0.099212, fit: {T_min: 186.55 K, T_max: 338.72 K, n: 48, missed: 0, AAD_P_pct: 0.48}}
  r125/r115: {kij: 0.061024, fit: {T_min: 186.55 K, T_max: 328.38 K, n: 48, missed: 0, AAD_P_pct: 0.54}}
  r125/r1234yf: {kij: -0.024562 + 6.2162/T, fit: {T_min: 186.55 K, T_max: 342.1 K, n: 48, missed: 0, AAD_P_pct: 0.5}}
  r125/r1234zee: {kij: -0.017928 + 4.6167/T, fit: {T_min: 186.55 K, T_max: 355.74 K, n: 48, missed: 0, AAD_P_pct: 0.78}}
  r125/r1243zf: {kij: -0.026105 + 6.2115/T, fit: {T_min: 186.55 K, T_max: 350.54 K, n: 48, missed: 0, AAD_P_pct: 0.89}}
  r125/r134a: {kij: -0.00052958, fit: {T_min: 186.55 K, T_max: 348.02 K, n: 48, missed: 0, AAD_P_pct: 0.64}}
  r125/r13i1: {g12: 221.23 - 1.0221*T, g21: 125.92 + 0.60497*T, fit: {T_min: 186.55 K, T_max: 368.69 K, n: 45, missed: 0, AAD_P_pct: 0.37}}
  r125/r143a: {kij: -0.043719 + 7.1039/T, fit: {T_min: 186.55 K, T_max: 321.65 K, n: 48, missed: 0, AAD_P_pct: 0.58}}
  r125/r152a: {g12: -40.927 - 0.92004*T, g21: 307.07 + 0.64047*T, fit: {T_min: 186.55 K, T_max: 359.36 K, n: 46, missed: 0, AAD_P_pct: 0.5}}
  r125/r161: {g12: 133.08 + 1.6564*T, g21: 31.071 - 1.5993*T, fit: {T_min: 186.55 K, T_max: 348.98 K, n: 47, missed: 0, AAD_P_pct: 0.42}}
  r125/r227ea: {kij: -0.011458 + 3.0086/T, fit: {T_min: 186.55 K, T_max: 348.66 K, n: 48, missed: 0, AAD_P_pct: 0.45}}
  r125/r236ea: {kij: -0.022896 + 7.113/T, fit: {T_min: 243 K, T_max: 383.54 K, n: 43, missed: 0, AAD_P_pct: 0.54}}
  r125/r236fa: {kij: -0.016428 + 4.2274/T, fit: {T_min: 186.55 K, T_max: 370.21 K, n: 45, missed: 0, AAD_P_pct: 0.51}}
  r125/r245fa: {kij: 0.0063032, fit: {T_min: 186.55 K, T_max: 397.12 K, n: 43, missed: 0, AAD_P_pct: 1.2}}
  r125/r32: {kij: -0.0037325, fit: {T_min: 186.55 K, T_max: 326.67 K, n: 44, missed: 0, AAD_P_pct: 0.88}}
  r13/butane: {kij: 0.070439, fit: {T_min: 178.55 K, T_max: 395.37 K, n: 42, missed: 0, AAD_P_pct: 2.6}}
  r13/isobutane: {kij: 0.06222, fit: {T_min: 171.28 K, T_max: 379.26 K, n: 42, missed: 0, AAD_P_pct: 1.5}}
  r13/propylene: {kij: 0.060006, fit: {T_min: 166.68 K, T_max: 338.72 K, n: 45, missed: 0, AAD_P_pct: 0.47}}
  r13/r113: {kij: 0.030791, fit: {T_min: 236.93 K, T_max: 453.11 K, n: 35, missed: 0, AAD_P_pct: 2}}
  r13/r11: {kij: 0.020028 + 2.5333/T, fit: {T_min: 197.87 K, T_max: 438.13 K, n: 38, missed: 0, AAD_P_pct: 1.2}}
  r13/r12: {kij: 0.052561, fit: {T_min: 166.68 K, T_max: 358.16 K, n: 43, missed: 0, AAD_P_pct: 1.2}}
  r1336mzzz/r1130e: {g12: 223.88 + 0.81852*T, g21: 552.47 - 1.4856*T, fit: {T_min: 244.47 K, T_max: 479.59 K, n: 43, missed: 0, AAD_P_pct: 0.82}}
  r134a/ammonia: {g12: 363.27 + 1.1314*T, g21: 731.82 - 3.728*T, fit: {T_min: 205.82 K, T_max: 377.17 K, n: 41, missed: 0, AAD_P_pct: 0.99}}
  r134a/butane: {g12: 649.04 - 1.2123*T, g21: 650.35 - 0.78745*T, fit: {T_min: 205.82 K, T_max: 395.37 K, n: 39, missed: 0, AAD_P_pct: 0.97}}
  r134a/cyclopropane: {kij: 0.1227, fit: {T_min: 273 K, T_max: 370.78 K, n: 44, missed: 0, AAD_P_pct: 0.44}}
  r134a/dimethyl-ether: {kij: -0.086682 + 13.505/T, fit: {T_min: 205.82 K, T_max: 372.35 K, n: 47, missed: 0, AAD_P_pct: 0.56}}
  r134a/ethanol: {g12: 1143.5 - 0.39255*T, g21: 370.59 - 1.2399*T, fit: {T_min: 216.18 K, T_max: 478.68 K, n: 29, missed: 0, AAD_P_pct: 4.1}}
  r134a/hfe143m: {kij: -0.036718 + 11.097/T, fit: {T_min: 240 K, T_max: 351.46 K, n: 48, missed: 0, AAD_P_pct: 0.33}}
  r134a/isobutane: {kij: 0.18656 - 7.1166/T, fit: {T_min: 205.82 K, T_max: 379.26 K, n: 40, missed: 0, AAD_P_pct: 1.1}}
  r134a/methanol: {kij: 0.017932 - 19.943/T, fit: {T_min: 215.62 K, T_max: 477.44 K, n: 42, missed: 0, AAD_P_pct: 1.3}}
  r134a/r1233zde: {kij: 0.056246, fit: {T_min: 205.82 K, T_max: 408.14 K, n: 46, missed: 0, AAD_P_pct: 1.4}}
  r134a/r1234zee: {kij: -0.015996 + 8.2303/T, fit: {T_min: 205.82 K, T_max: 355.74 K, n: 48, missed: 0, AAD_P_pct: 0.51}}
  r134a/r123: {kij: 0.034881, fit: {T_min: 205.82 K, T_max: 424.85 K, n: 45, missed: 0, AAD_P_pct: 0.9}}
  r134a/r1243zf: {kij: -0.023682 + 9.0161/T, fit: {T_min: 205.82 K, T_max: 350.54 K, n: 48, missed: 0, AAD_P_pct: 0.46}}
  r134a/r124: {kij: -0.0039479 + 5.2079/T, fit: {T_min: 205.82 K, T_max: 367.75 K, n: 48, missed: 0, AAD_P_pct: 0.4}}
  r134a/r12: {kij: 0.093669, fit: {T_min: 205.82 K, T_max: 358.16 K, n: 48, missed: 0, AAD_P_pct: 0.52}}
  r134a/r1336mzze: {kij: 0.035228, fit: {T_min: 205.82 K, T_max: 375.28 K, n: 48, missed: 0, AAD_P_pct: 1.5}}
  r134a/r141b: {g12: 339.31 - 0.19541*T, g21: 97.026 - 0.37778*T, fit: {T_min: 205.82 K, T_max: 444.08 K, n: 43, missed: 0, AAD_P_pct: 0.73}}
  r134a/r142b: {kij: 0.00054244 + 4.969/T, fit: {T_min: 205.82 K, T_max: 381.54 K, n: 48, missed: 0, AAD_P_pct: 0.47}}
  r134a/r152a: {kij: -0.041096 + 7.3944/T, fit: {T_min: 205.82 K, T_max: 359.36 K, n: 48, missed: 0, AAD_P_pct: 0.6}}
  r134a/r161: {kij: -0.063641 + 12.929/T, fit: {T_min: 205.82 K, T_max: 348.98 K, n: 48, missed: 0, AAD_P_pct: 0.47}}
  r134a/r227ea: {kij: -0.017086 + 6.2609/T, fit: {T_min: 205.82 K, T_max: 348.66 K, n: 48, missed: 0, AAD_P_pct: 0.36}}
  r134a/r236fa: {kij: -0.028546 + 6.6284/T, fit: {T_min: 205.82 K, T_max: 370.21 K, n: 48, missed: 0, AAD_P_pct: 0.54}}
  r134a/r245fa: {kij: -0.017209 + 4.5817/T, fit: {T_min: 205.82 K, T_max: 397.12 K, n: 46, missed: 0, AAD_P_pct: 0.54}}
  r13i1/isobutane: {kij: -0.0030502 + 7.5367/T, fit: {T_min: 218.04 K, T_max: 379.26 K, n: 48, missed: 0, AAD_P_pct: 0.33}}
  r14/ethane: {kij: 0.15239, fit: {T_min: 128.24 K, T_max: 283.95 K, n: 34, missed: 0, AAD_P_pct: 3.7}}
  r14/propane: {kij: 0.19138, fit: {T_min: 155.35 K, T_max: 344 K, n: 27, missed: 0, AAD_P_pct: 13}}
  r14/r1234yf: {kij: 0.063255, fit: {T_min: 154.5 K, T_max: 342.1 K, n: 38, missed: 0, AAD_P_pct: 4.5}}
  r14/r13: {kij: 0.009564 + 3.2732/T, fit: {T_min: 127.28 K, T_max: 281.84 K, n: 41, missed: 0, AAD_P_pct: 0.88}}
  r14/r218: {kij: -0.0062545 + 3.7456/T, fit: {T_min: 144.91 K, T_max: 320.87 K, n: 37, missed: 0, AAD_P_pct: 0.98}}
  r14/r22: {kij: -0.034959 + 6.7752/T, fit: {T_min: 155.1 K, T_max: 343.44 K, n: 36, missed: 0, AAD_P_pct: 1.7}}
  r14/r23: {kij: 0.099501, fit: {T_min: 125.7 K, T_max: 278.34 K, n: 38, missed: 0, AAD_P_pct: 2.3}}
  r14/r41: {kij: 0.12486 - 3.0955/T, fit: {T_min: 133.26 K, T_max: 295.07 K, n: 34, missed: 0, AAD_P_pct: 0.93}}
  r142b/r113: {kij: 0.032204, fit: {T_min: 236.93 K, T_max: 453.11 K, n: 45, missed: 0, AAD_P_pct: 0.57}}
  r142b/r141b: {kij: -0.0037618 + 3.2328/T, fit: {T_min: 225.64 K, T_max: 444.08 K, n: 46, missed: 0, AAD_P_pct: 0.51}}
  r143a/butane: {g12: 445.72 - 1.0364*T, g21: 457.63 - 0.43432*T, fit: {T_min: 190.22 K, T_max: 395.37 K, n: 42, missed: 0, AAD_P_pct: 1.3}}
  r143a/dimethyl-ether: {kij: -0.043271 + 9.4406/T, fit: {T_min: 190.22 K, T_max: 372.35 K, n: 45, missed: 0, AAD_P_pct: 0.64}}
  r143a/isobutane: {kij: 0.12846, fit: {T_min: 190.22 K, T_max: 379.26 K, n: 44, missed: 0, AAD_P_pct: 1.9}}
  r143a/isobutene: {kij: 0.089379, fit: {T_min: 190.22 K, T_max: 388.82 K, n: 45, missed: 0, AAD_P_pct: 1.4}}
  r143a/propane: {kij: 0.12772, fit: {T_min: 190.22 K, T_max: 344 K, n: 45, missed: 0, AAD_P_pct: 0.46}}
  r143a/r1234yf: {kij: -0.028251 + 9.1565/T, fit: {T_min: 190.22 K, T_max: 342.1 K, n: 48, missed: 0, AAD_P_pct: 0.55}}
  r143a/r1234zee: {kij: -0.027321 + 8.7963/T, fit: {T_min: 190.22 K, T_max: 355.74 K, n: 46, missed: 0, AAD_P_pct: 1.1}}
  r143a/r12: {g12: 395.34 + 0.12541*T, g21: 214.74 - 1.1495*T, fit: {T_min: 190.22 K, T_max: 358.16 K, n: 46, missed: 0, AAD_P_pct: 0.61}}
  r143a/r134a: {kij: -0.033684 + 7.2827/T, fit: {T_min: 190.22 K, T_max: 348.02 K, n: 48, missed: 0, AAD_P_pct: 0.58}}
  r143a/r152a: {kij: -0.023597 + 8.8667/T, fit: {T_min: 190.22 K, T_max: 359.36 K, n: 48, missed: 0, AAD_P_pct: 0.67}}
  r143a/r161: {kij: -0.050527 + 11.209/T, fit: {T_min: 190.22 K, T_max: 348.98 K, n: 48, missed: 0, AAD_P_pct: 0.5}}
  r143a/r22: {kij: -0.054348 + 10.568/T, fit: {T_min: 190.22 K, T_max: 343.44 K, n: 46, missed: 0, AAD_P_pct: 0.43}}
  r143a/r236fa: {kij: -0.051661 + 9.8966/T, fit: {T_min: 190.22 K, T_max: 370.21 K, n: 45, missed: 0, AAD_P_pct: 0.8}}
  r143a/r32: {kij: -0.029424 + 11.759/T, fit: {T_min: 190.22 K, T_max: 326.67 K, n: 48, missed: 0, AAD_P_pct: 0.64}}
  r152a/ammonia: {g12: 376.17 + 0.85999*T, g21: 731.99 - 3.3877*T, fit: {T_min: 212.53 K, T_max: 377.17 K, n: 48, missed: 0, AAD_P_pct: 1}}
  r152a/butane: {g12: 577.04 - 1.419*T, g21: 537.35 - 0.50109*T, fit: {T_min: 212.53 K, T_max: 395.37 K, n: 44, missed: 0, AAD_P_pct: 0.92}}
  r152a/ethanol: {g12: 1047.2 - 0.12592*T, g21: 468.37 - 1.3572*T, fit: {T_min: 216.18 K, T_max: 478.68 K, n: 28, missed: 0, AAD_P_pct: 4.1}}
  r152a/isobutane: {kij: 0.1208, fit: {T_min: 212.53 K, T_max: 379.26 K, n: 48, missed: 0, AAD_P_pct: 0.47}}
  r152a/isobutene: {kij: 0.09279, fit: {T_min: 212.53 K, T_max: 388.82 K, n: 48, missed: 0, AAD_P_pct: 0.77}}
  r152a/methanol: {g12: 365.82 - 0.69961*T, g21: 159.29 + 0.6125*T, fit: {T_min: 215.62 K, T_max: 477.44 K, n: 43, missed: 0, AAD_P_pct: 1.1}}
  r152a/pentane: {g12: 486.1 - 1.1027*T, g21: 548.45 - 0.48136*T, fit: {T_min: 212.53 K, T_max: 436.82 K, n: 41, missed: 0, AAD_P_pct: 1.4}}
  r152a/r113: {kij: 0.089423, fit: {T_min: 236.93 K, T_max: 453.11 K, n: 43, missed: 0, AAD_P_pct: 1.4}}
  r152a/r114: {g12: 0.89503*T - 0.0034407*T^2, g21: 2.337*T - 0.003309*T^2, fit: {T_min: 273.15 K, T_max: 391.17 K, n: 45, missed: 0, AAD_P_pct: 0.63}}
  r152a/r1233zde: {g12: 287.1 - 1.5933*T, g21: 69.025 + 0.84409*T, fit: {T_min: 212.53 K, T_max: 408.14 K, n: 47, missed: 0, AAD_P_pct: 0.72}}
  r152a/r1336mzze: {g12: 353.63 - 2.1989*T, g21: 14.29 + 1.3636*T, fit: {T_min: 212.53 K, T_max: 375.28 K, n: 48, missed: 0, AAD_P_pct: 0.49}}
  r152a/r13i1: {kij: 0.024014 + 8.354/T, fit: {T_min: 212.53 K, T_max: 368.69 K, n: 48, missed: 0, AAD_P_pct: 0.34}}
  r152a/r142b: {kij: 0.022281 + 5.555/T, fit: {T_min: 212.53 K, T_max: 381.54 K, n: 48, missed: 0, AAD_P_pct: 0.48}}
  r152a/r245fa: {kij: 0.078524, fit: {T_min: 212.53 K, T_max: 397.12 K, n: 48, missed: 0, AAD_P_pct: 0.92}}
  r161/r1234zee: {kij: -0.060199 + 11.516/T, fit: {T_min: 206.39 K, T_max: 355.74 K, n: 47, missed: 0, AAD_P_pct: 0.48}}
  r161/r1336mzze: {kij: -0.058803 + 10.302/T, fit: {T_min: 206.39 K, T_max: 375.28 K, n: 48, missed: 0, AAD_P_pct: 0.56}}
  r161/r152a: {kij: -0.049696 + 12.921/T, fit: {T_min: 206.39 K, T_max: 359.36 K, n: 48, missed: 0, AAD_P_pct: 0.52}}
  r21/ethanol: {kij: 0.31819 - 46.389/T, fit: {T_min: 249 K, T_max: 478.68 K, n: 23, missed: 0, AAD_P_pct: 0.93}}
  r21/methanol: {g12: 715.21 - 1.1174*T, g21: 1000.8 - 0.42938*T, fit: {T_min: 287.07 K, T_max: 477.44 K, n: 24, missed: 0, AAD_P_pct: 2}}
  r218/r1234yf: {kij: 0.059102, fit: {T_min: 189.76 K, T_max: 342.1 K, n: 48, missed: 0, AAD_P_pct: 0.71}}
  r218/r124: {kij: 0.048738, fit: {T_min: 189.76 K, T_max: 367.75 K, n: 45, missed: 0, AAD_P_pct: 0.81}}
  r218/r134a: {g12: 460.43 - 0.31944*T, g21: 524.27 - 1.6511*T, fit: {T_min: 189.76 K, T_max: 348.02 K, n: 45, missed: 0, AAD_P_pct: 0.51}}
  r218/r152a: {g12: 675.06 - 0.45352*T, g21: 847.11 - 2.4491*T, fit: {T_min: 189.76 K, T_max: 359.36 K, n: 32, missed: 0, AAD_P_pct: 0.66}}
  r218/r22: {g12: 392.17 - 0.31436*T, g21: 489.68 - 1.361*T, fit: {T_min: 189.76 K, T_max: 343.44 K, n: 46, missed: 0, AAD_P_pct: 0.46}}
  r218/r32: {g12: 392.08 + 1.3334*T, g21: 1432.1 - 5.198*T, fit: {T_min: 189.76 K, T_max: 326.67 K, n: 28, missed: 0, AAD_P_pct: 0.65}}
  r218/rc318: {kij: -0.13551 + 17.179/T, fit: {T_min: 233.35 K, T_max: 361.19 K, n: 45, missed: 0, AAD_P_pct: 0.9}}
  r22/acetone: {kij: -0.073099, fit: {T_min: 213.4 K, T_max: 472.53 K, n: 38, missed: 0, AAD_P_pct: 13}}
  r22/benzene: {kij: -0.0013978, fit: {T_min: 278.67 K, T_max: 522.68 K, n: 36, missed: 0, AAD_P_pct: 3.7}}
  r22/cyclohexane: {g12: 0.24411*T - 0.0018121*T^2, g21: 1.9623*T - 0.0023109*T^2, fit: {T_min: 279.47 K, T_max: 514.85 K, n: 37, missed: 0, AAD_P_pct: 1.7}}
  r22/dimethyl-ether: {g12: 696.97 + 0.46325*T, g21: -311.87 - 1.1669*T, fit: {T_min: 203.11 K, T_max: 372.35 K, n: 44, missed: 0, AAD_P_pct: 0.46}}
  r22/ethanol: {g12: 4.3644*T - 0.0071087*T^2, g21: -0.98551*T + 0.0010586*T^2, fit: {T_min: 216.18 K, T_max: 478.68 K, n: 42, missed: 0, AAD_P_pct: 2.3}}
  r22/hexane: {kij: 0.086771 - 5.4092/T, fit: {T_min: 213.28 K, T_max: 472.27 K, n: 42, missed: 0, AAD_P_pct: 1.9}}
  r22/methanol: {g12: 2.1626*T - 0.0049046*T^2, g21: -1.3037*T + 0.0037478*T^2, fit: {T_min: 215.62 K, T_max: 477.44 K, n: 42, missed: 0, AAD_P_pct: 0.7}}
  r22/pentane: {kij: 0.11781 - 7.162/T, fit: {T_min: 203.11 K, T_max: 436.82 K, n: 44, missed: 0, AAD_P_pct: 1.6}}
  r22/propane: {kij: 0.085678, fit: {T_min: 203.11 K, T_max: 344 K, n: 48, missed: 0, AAD_P_pct: 0.4}}
  r22/r113: {kij: 0.036099, fit: {T_min: 236.93 K, T_max: 453.11 K, n: 40, missed: 0, AAD_P_pct: 1.3}}
  r22/r114: {g12: -0.68836*T - 0.0014972*T^2, g21: 2.393*T - 0.0021597*T^2, fit: {T_min: 273.15 K, T_max: 391.17 K, n: 45, missed: 0, AAD_P_pct: 0.46}}
  r22/r11: {g12: 263.02 - 1.3672*T, g21: 16.406 + 0.91211*T, fit: {T_min: 203.11 K, T_max: 438.13 K, n: 44, missed: 0, AAD_P_pct: 0.5}}
  r22/r123: {g12: 317.32 + 0.20211*T, g21: -21.657 - 0.42119*T, fit: {T_min: 203.11 K, T_max: 424.85 K, n: 44, missed: 0, AAD_P_pct: 0.82}}
  r22/r12: {kij: 0.05138, fit: {T_min: 203.11 K, T_max: 358.16 K, n: 48, missed: 0, AAD_P_pct: 0.42}}
  r22/r134a: {kij: -0.01648 + 7.3721/T, fit: {T_min: 203.11 K, T_max: 348.02 K, n: 48, missed: 0, AAD_P_pct: 0.43}}
  r22/r142b: {kij: -0.0269 + 4.845/T, fit: {T_min: 203.11 K, T_max: 381.54 K, n: 48, missed: 0, AAD_P_pct: 0.73}}
  r22/r152a: {kij: -0.059272 + 11.305/T, fit: {T_min: 203.11 K, T_max: 359.36 K, n: 48, missed: 0, AAD_P_pct: 0.63}}
  r22/r21: {kij: -0.0055236 + 3.103/T, fit: {T_min: 203.11 K, T_max: 421.03 K, n: 44, missed: 0, AAD_P_pct: 0.6}}
  r22/rc318: {kij: 0.036662, fit: {T_min: 233.35 K, T_max: 361.19 K, n: 48, missed: 0, AAD_P_pct: 6.4}}
  r227ea/butane: {kij: 0.16772 - 7.3074/T, fit: {T_min: 206.2 K, T_max: 395.37 K, n: 40, missed: 0, AAD_P_pct: 0.38}}
  r227ea/dimethyl-ether: {g12: 14.035 + 1.8212*T, g21: -262.04 - 1.7652*T, fit: {T_min: 206.2 K, T_max: 372.35 K, n: 46, missed: 0, AAD_P_pct: 0.59}}
  r227ea/isobutane: {kij: 0.15478 - 5.4948/T, fit: {T_min: 206.2 K, T_max: 379.26 K, n: 42, missed: 0, AAD_P_pct: 0.28}}
  r227ea/isobutene: {kij: 0.10356 - 2.394/T, fit: {T_min: 206.2 K, T_max: 388.82 K, n: 44, missed: 0, AAD_P_pct: 0.34}}
  r227ea/r1234zee: {kij: -0.013925 + 4.4044/T, fit: {T_min: 206.2 K, T_max: 355.74 K, n: 48, missed: 0, AAD_P_pct: 0.45}}
  r227ea/r1336mzze: {kij: 0.010182, fit: {T_min: 206.2 K, T_max: 375.28 K, n: 48, missed: 0, AAD_P_pct: 0.73}}
  r227ea/r152a: {kij: -0.061763 + 12.783/T, fit: {T_min: 206.2 K, T_max: 359.36 K, n: 48, missed: 0, AAD_P_pct: 1.2}}
  r227ea/r161: {g12: 90.097 + 1.2285*T, g21: -120.86 - 1.5837*T, fit: {T_min: 206.2 K, T_max: 348.98 K, n: 48, missed: 0, AAD_P_pct: 1}}
  r23/butane: {g12: 305.3 - 0.29813*T, g21: 552.46 - 0.60675*T, fit: {T_min: 178.55 K, T_max: 395.37 K, n: 30, missed: 0, AAD_P_pct: 2.1}}
  r23/carbon-dioxide: {kij: 0.0046616, fit: {T_min: 216.59 K, T_max: 282.84 K, n: 47, missed: 0, AAD_P_pct: 0.38}}
  r23/ethane: {kij: 0.22741 - 6.6046/T, fit: {T_min: 164.61 K, T_max: 283.95 K, n: 35, missed: 0, AAD_P_pct: 0.56}}
  r23/isobutane: {kij: 0.22314 - 8.1933/T, fit: {T_min: 171.28 K, T_max: 379.26 K, n: 31, missed: 0, AAD_P_pct: 3.3}}
  r23/isopentane: {kij: 0.24011 - 13.054/T, fit: {T_min: 193.35 K, T_max: 428.13 K, n: 31, missed: 0, AAD_P_pct: 4.9}}
  r23/pentane: {kij: 0.25443 - 18.25/T, fit: {T_min: 197.27 K, T_max: 436.82 K, n: 28, missed: 0, AAD_P_pct: 3.9}}
  r23/propane: {kij: 0.22612 - 6.9821/T, fit: {T_min: 164.61 K, T_max: 344 K, n: 32, missed: 0, AAD_P_pct: 1.9}}
  r23/propylene: {kij: 0.1367 - 3.3193/T, fit: {T_min: 164.61 K, T_max: 338.72 K, n: 44, missed: 0, AAD_P_pct: 0.68}}
  r23/r113: {kij: 0.10648, fit: {T_min: 236.93 K, T_max: 417.08 K, n: 34, missed: 0, AAD_P_pct: 4.1}}
  r23/r114: {kij: 0.10462, fit: {T_min: 273.15 K, T_max: 391.17 K, n: 33, missed: 0, AAD_P_pct: 1.5}}
  r23/r11: {kij: 0.15318 - 6.5427/T, fit: {T_min: 197.87 K, T_max: 438.13 K, n: 35, missed: 0, AAD_P_pct: 2.1}}
  r23/r1234yf: {g12: 206.02 - 2.2638*T, g21: -59.299 + 1.8115*T, fit: {T_min: 164.61 K, T_max: 342.1 K, n: 44, missed: 0, AAD_P_pct: 0.73}}
  r23/r125: {kij: -0.026644 + 5.9065/T, fit: {T_min: 172.52 K, T_max: 315.43 K, n: 46, missed: 0, AAD_P_pct: 0.65}}
  r23/r12: {kij: 0.11567, fit: {T_min: 164.61 K, T_max: 358.16 K, n: 43, missed: 0, AAD_P_pct: 2.3}}
  r23/r134a: {kij: -0.037326 + 6.6094/T, fit: {T_min: 169.85 K, T_max: 348.02 K, n: 42, missed: 0, AAD_P_pct: 0.83}}
  r23/r13: {kij: 0.10479, fit: {T_min: 164.61 K, T_max: 281.84 K, n: 48, missed: 0, AAD_P_pct: 0.81}}
  r23/r143a: {g12: 317.71 + 0.40918*T, g21: -0.12896 - 0.76722*T, fit: {T_min: 164.61 K, T_max: 321.65 K, n: 45, missed: 0, AAD_P_pct: 0.86}}
  r23/r152a: {kij: -0.045549 + 6.1858/T, fit: {T_min: 164.61 K, T_max: 359.36 K, n: 41, missed: 0, AAD_P_pct: 0.81}}
  r23/r218: {g12: 357.15 - 2.4143*T, g21: 386.58 + 0.59096*T, fit: {T_min: 164.61 K, T_max: 320.87 K, n: 45, missed: 0, AAD_P_pct: 1.4}}
  r23/r227ea: {kij: 0.027, fit: {T_min: 164.61 K, T_max: 348.66 K, n: 42, missed: 0, AAD_P_pct: 2}}
  r23/r22: {kij: 0.0057368 + 3.8332/T, fit: {T_min: 164.61 K, T_max: 343.44 K, n: 44, missed: 0, AAD_P_pct: 0.74}}
  r23/r32: {kij: -0.047609 + 8.7157/T, fit: {T_min: 164.61 K, T_max: 326.67 K, n: 45, missed: 0, AAD_P_pct: 0.89}}
  r23/sulfur-hexafluoride: {g12: 302.89 - 1.2586*T, g21: 343.94 + 0.051986*T, fit: {T_min: 223.56 K, T_max: 296.41 K, n: 44, missed: 0, AAD_P_pct: 0.34}}
  r23/toluene: {g12: -2.5745*T - 0.00055472*T^2, g21: 4.7867*T - 0.0025638*T^2, fit: {T_min: 248.53 K, T_max: 500.03 K, n: 33, missed: 0, AAD_P_pct: 3.3}}
  r236fa/dimethyl-ether: {kij: -0.17262 + 21.036/T, fit: {T_min: 218.94 K, T_max: 372.35 K, n: 47, missed: 0, AAD_P_pct: 0.97}}
  r236fa/isobutane: {g12: 630.6 - 0.58511*T, g21: 600.35 - 1.4131*T, fit: {T_min: 218.94 K, T_max: 379.26 K, n: 45, missed: 0, AAD_P_pct: 0.52}}
  r245fa/isopentane: {g12: 749.07 - 0.6589*T, g21: 626.75 - 1.1891*T, fit: {T_min: 234.86 K, T_max: 428.13 K, n: 40, missed: 0, AAD_P_pct: 0.71}}
  r245fa/pentane: {g12: 758.46 - 1.3164*T, g21: 740.52 - 0.7564*T, fit: {T_min: 234.86 K, T_max: 436.82 K, n: 37, missed: 0, AAD_P_pct: 0.77}}
  r245fa/r1233zde: {kij: 0.023589 + 3.9312/T, fit: {T_min: 234.86 K, T_max: 408.14 K, n: 48, missed: 0, AAD_P_pct: 0.38}}
  r32/1-butene: {g12: 280.46 + 0.23636*T, g21: 1028.3 - 1.6785*T, fit: {T_min: 193.19 K, T_max: 389.94 K, n: 26, missed: 0, AAD_P_pct: 1.5}}
  r32/butane: {g12: 476.42 - 0.8278*T, g21: 836.91 - 1.0824*T, fit: {T_min: 193.19 K, T_max: 395.37 K, n: 31, missed: 0, AAD_P_pct: 1.6}}
  r32/dimethyl-ether: {kij: -0.048107 + 11.809/T, fit: {T_min: 193.19 K, T_max: 372.35 K, n: 46, missed: 0, AAD_P_pct: 1.1}}
  r32/ethanol: {kij: 0.16853 - 29.146/T, fit: {T_min: 216.18 K, T_max: 478.68 K, n: 29, missed: 0, AAD_P_pct: 7.9}}
  r32/isobutane: {g12: 550.62 - 0.76169*T, g21: 819.74 - 1.1938*T, fit: {T_min: 193.19 K, T_max: 379.26 K, n: 33, missed: 0, AAD_P_pct: 1.7}}
  r32/methanol: {g12: 454.12 - 0.38764*T, g21: 107.79 - 0.024331*T, fit: {T_min: 215.62 K, T_max: 477.44 K, n: 42, missed: 0, AAD_P_pct: 1.4}}
  r32/propane: {g12: 710.56 - 1.4972*T, g21: 826.75 - 1.3023*T, fit: {T_min: 193.19 K, T_max: 344 K, n: 33, missed: 0, AAD_P_pct: 0.94}}
  r32/propylene: {kij: 0.13743, fit: {T_min: 193.19 K, T_max: 338.72 K, n: 48, missed: 0, AAD_P_pct: 0.63}}
  r32/r115: {g12: 826.56 - 2.8205*T, g21: 721.74 - 0.66648*T, fit: {T_min: 193.19 K, T_max: 328.38 K, n: 40, missed: 0, AAD_P_pct: 1}}
  r32/r1234yf: {kij: 0.040668, fit: {T_min: 193.19 K, T_max: 342.1 K, n: 47, missed: 0, AAD_P_pct: 0.68}}
  r32/r1234zee: {kij: -0.0070544 + 7.2837/T, fit: {T_min: 193.19 K, T_max: 355.74 K, n: 47, missed: 0, AAD_P_pct: 0.99}}
  r32/r123: {kij: 0.031968 + 5.5151/T, fit: {T_min: 193.19 K, T_max: 424.85 K, n: 42, missed: 0, AAD_P_pct: 1.3}}
  r32/r12: {g12: 554.94 - 1.6621*T, g21: 541.68 - 0.57803*T, fit: {T_min: 193.19 K, T_max: 358.16 K, n: 44, missed: 0, AAD_P_pct: 1.2}}
  r32/r1336mzze: {g12: 311.73 - 3.4639*T, g21: -66.693 + 2.679*T, fit: {T_min: 200.15 K, T_max: 375.28 K, n: 43, missed: 0, AAD_P_pct: 1.1}}
  r32/r134a: {kij: -0.035814 + 9.0772/T, fit: {T_min: 193.19 K, T_max: 348.02 K, n: 44, missed: 0, AAD_P_pct: 0.69}}
  r32/r13i1: {g12: 403.14 - 1.4597*T, g21: 377.63 + 0.12725*T, fit: {T_min: 193.19 K, T_max: 368.69 K, n: 44, missed: 0, AAD_P_pct: 1.2}}
  r32/r142b: {kij: 0.035416, fit: {T_min: 193.19 K, T_max: 381.54 K, n: 45, missed: 0, AAD_P_pct: 1.5}}
  r32/r152a: {kij: -0.040579 + 11.314/T, fit: {T_min: 193.19 K, T_max: 359.36 K, n: 48, missed: 0, AAD_P_pct: 0.76}}
  r32/r161: {kij: -0.029079 + 11.266/T, fit: {T_min: 193.19 K, T_max: 348.98 K, n: 47, missed: 0, AAD_P_pct: 0.82}}
  r32/r227ea: {kij: -0.012502 + 7.326/T, fit: {T_min: 193.19 K, T_max: 348.66 K, n: 46, missed: 0, AAD_P_pct: 0.88}}
  r32/r22: {kij: -0.0381 + 11.648/T, fit: {T_min: 193.19 K, T_max: 343.44 K, n: 48, missed: 0, AAD_P_pct: 0.49}}
  r32/r236ea: {kij: -0.069884 + 14.636/T, fit: {T_min: 243 K, T_max: 383.54 K, n: 42, missed: 0, AAD_P_pct: 0.49}}
  r32/r236fa: {kij: -0.044005 + 10.676/T, fit: {T_min: 193.19 K, T_max: 370.21 K, n: 44, missed: 0, AAD_P_pct: 0.89}}
  r32/r40: {kij: 0.026678 + 7.0436/T, fit: {T_min: 230 K, T_max: 389.32 K, n: 44, missed: 0, AAD_P_pct: 0.44}}
  r32/sulfur-dioxide: {kij: -0.051868 + 10.247/T, fit: {T_min: 197.7 K, T_max: 400.5 K, n: 44, missed: 0, AAD_P_pct: 0.84}}
  r32/toluene: {g12: 355.46 - 2.0025*T, g21: 449.77 + 0.46189*T, fit: {T_min: 248.53 K, T_max: 550.33 K, n: 36, missed: 0, AAD_P_pct: 2.8}}
  r365mfc/isopentane: {kij: 0.12672, fit: {T_min: 253 K, T_max: 428.13 K, n: 48, missed: 0, AAD_P_pct: 0.91}}
  r41/hydrogen-chloride: {kij: -0.33294 + 35.045/T, fit: {T_min: 174.5 K, T_max: 301.95 K, n: 45, missed: 0, AAD_P_pct: 1.5}}
  r41/r40: {kij: -0.056191 + 13.88/T, fit: {T_min: 230 K, T_max: 389.32 K, n: 39, missed: 0, AAD_P_pct: 0.55}}
  r41/toluene: {kij: 0.013119, fit: {T_min: 248.53 K, T_max: 550.33 K, n: 34, missed: 0, AAD_P_pct: 12}}
  rc318/butane: {kij: 0.18438 - 13.232/T, fit: {T_min: 233.35 K, T_max: 395.37 K, n: 44, missed: 0, AAD_P_pct: 0.4}}
  rc318/r124: {g12: 290.44 + 3.2106*T, g21: 255.46 - 2.2931*T, fit: {T_min: 233.35 K, T_max: 367.75 K, n: 48, missed: 0, AAD_P_pct: 2.3}}
  sulfur-dioxide/acetone: {g12: -261.25 - 1.0778*T, g21: -326.88 + 0.8954*T, fit: {T_min: 236.85 K, T_max: 472.53 K, n: 41, missed: 0, AAD_P_pct: 1.1}}
  sulfur-dioxide/diethyl-ether: {g12: -84.477 - 2.7098*T, g21: -156.58 + 2.6829*T, fit: {T_min: 270 K, T_max: 435.15 K, n: 46, missed: 0, AAD_P_pct: 0.39}}
  sulfur-dioxide/methanol: {g12: 1118.7 + 0.23894*T, g21: -94.091 - 1.0544*T, fit: {T_min: 236.85 K, T_max: 477.44 K, n: 46, missed: 0, AAD_P_pct: 5.1}}
  sulfur-dioxide/toluene: {kij: -0.018546, fit: {T_min: 248.53 K, T_max: 550.33 K, n: 39, missed: 0, AAD_P_pct: 5}}
  sulfur-hexafluoride/pentane: {kij: 0.22607 - 10.991/T, fit: {T_min: 223.56 K, T_max: 436.82 K, n: 31, missed: 0, AAD_P_pct: 2.9}}
  sulfur-hexafluoride/r113: {kij: -0.029928, fit: {T_min: 236.93 K, T_max: 453.11 K, n: 33, missed: 0, AAD_P_pct: 23}}
  sulfur-hexafluoride/r32: {g12: 685.25 - 0.7199*T, g21: 875.1 - 2.2913*T, fit: {T_min: 223.56 K, T_max: 326.67 K, n: 36, missed: 0, AAD_P_pct: 0.74}}
  toluene/decane: {kij: -0.039551 + 13.287/T, fit: {T_min: 325.46 K, T_max: 574.46 K, n: 48, missed: 0, AAD_P_pct: 0.91}}
  toluene/dodecane: {kij: -0.086998 + 23.39/T, fit: {T_min: 325.46 K, T_max: 612.03 K, n: 46, missed: 0, AAD_P_pct: 2.4}}
  toluene/ethylbenzene: {kij: -0.047229 + 17.936/T, fit: {T_min: 325.46 K, T_max: 573.92 K, n: 48, missed: 0, AAD_P_pct: 0.73}}
  toluene/m-xylene: {kij: -0.031209 + 16.399/T, fit: {T_min: 325.46 K, T_max: 573.71 K, n: 48, missed: 0, AAD_P_pct: 0.66}}
  toluene/nonane: {kij: -0.029289 + 14.579/T, fit: {T_min: 325.46 K, T_max: 552.93 K, n: 48, missed: 0, AAD_P_pct: 0.69}}
  toluene/o-xylene: {kij: -0.043852 + 18.24/T, fit: {T_min: 325.46 K, T_max: 586.14 K, n: 48, missed: 0, AAD_P_pct: 0.66}}
  toluene/p-xylene: {kij: -0.04701 + 20.016/T, fit: {T_min: 325.46 K, T_max: 573.04 K, n: 46, missed: 0, AAD_P_pct: 0.77}}
  trans-2-butene/acetone: {g12: 544.61 - 0.27201*T, g21: 433.48 - 1.1203*T, fit: {T_min: 235.74 K, T_max: 472.53 K, n: 45, missed: 0, AAD_P_pct: 0.96}}
  trans-2-butene/ethanol: {g12: 1088 - 0.69203*T, g21: 546.68 - 1.4867*T, fit: {T_min: 235.74 K, T_max: 478.68 K, n: 34, missed: 0, AAD_P_pct: 2}}
  trans-2-butene/methanol: {g12: 1011.9 - 0.27851*T, g21: 988.8 - 2.4145*T, fit: {T_min: 235.74 K, T_max: 477.44 K, n: 24, missed: 0, AAD_P_pct: 1.4}}
  xenon/cyclopentane: {kij: -0.070566, fit: {T_min: 214.92 K, T_max: 475.9 K, n: 33, missed: 0, AAD_P_pct: 7.6}}
  xenon/cyclopropane: {kij: 0.16148, fit: {T_min: 273 K, T_max: 370.78 K, n: 33, missed: 0, AAD_P_pct: 15}}
  xenon/ethane: {kij: -0.047642 + 7.9123/T, fit: {T_min: 161.4 K, T_max: 283.95 K, n: 48, missed: 0, AAD_P_pct: 0.48}}
  xenon/hexane: {kij: -0.065017 + 16.949/T, fit: {T_min: 213.28 K, T_max: 429.11 K, n: 32, missed: 0, AAD_P_pct: 1.5}}
  xenon/hydrogen-chloride: {g12: 383.4 - 0.049689*T, g21: 399.6 - 1.5667*T, fit: {T_min: 161.4 K, T_max: 301.95 K, n: 44, missed: 0, AAD_P_pct: 0.64}}
  xenon/propane: {kij: -0.036273 + 5.798/T, fit: {T_min: 161.4 K, T_max: 344 K, n: 42, missed: 0, AAD_P_pct: 0.47}}
  xenon/propylene: {kij: 0.027946, fit: {T_min: 161.4 K, T_max: 338.72 K, n: 43, missed: 0, AAD_P_pct: 1.6}}
  xenon/r40: {g12: 2.1488*T + 0.0034105*T^2, g21: -0.77125*T - 0.00091865*T^2, fit: {T_min: 230 K, T_max: 389.32 K, n: 37, missed: 0, AAD_P_pct: 3.6}}
  xenon/r41: {g12: 353.38 - 0.23703*T, g21: 413.2 - 1.2615*T, fit: {T_min: 161.4 K, T_max: 295.07 K, n: 44, missed: 0, AAD_P_pct: 0.81}}
  xenon/sulfur-hexafluoride: {kij: 0.12349, fit: {T_min: 223.56 K, T_max: 296.41 K, n: 45, missed: 0, AAD_P_pct: 1.2}}
