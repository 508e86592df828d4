# Written by `make pairs`. Each deviation is on points that were not fitted.
source: fitted to the mixture model of CoolProp 8.1.0, not to measurements
pairs:
  1-butene/acetone: {g12: 327.12 + 0.3114*T, g21: 383.72 - 0.9761*T, fit: {T_min: 230.61 K, T_max: 472.53 K, n: 45, missed: 0, AAD_P_pct: 0.64}}
  1-butene/butane: {kij: 0.0017156, fit: {T_min: 230.61 K, T_max: 395.37 K, n: 48, missed: 0, AAD_P_pct: 0.44}}
  acetone/benzene: {kij: 0.022548, fit: {T_min: 279.46 K, T_max: 522.68 K, n: 47, missed: 0, AAD_P_pct: 0.62}}
  acetone/cyclohexane: {g12: 619.56 - 1.4137*T, g21: 432.83 + 0.36544*T, fit: {T_min: 279.47 K, T_max: 514.85 K, n: 46, missed: 0, AAD_P_pct: 0.28}}
  acetone/decane: {kij: 0.072671, fit: {T_min: 279.46 K, T_max: 574.46 K, n: 45, missed: 0, AAD_P_pct: 3.3}}
  acetone/dimethyl-carbonate: {kij: -0.014234 + 5.7525/T, fit: {T_min: 279.46 K, T_max: 518.01 K, n: 47, missed: 0, AAD_P_pct: 0.75}}
  acetone/dodecane: {kij: 0.04489, fit: {T_min: 279.46 K, T_max: 612.03 K, n: 41, missed: 0, AAD_P_pct: 7}}
  acetone/ethanol: {kij: 0.072224 - 16.175/T, fit: {T_min: 279.46 K, T_max: 478.68 K, n: 48, missed: 0, AAD_P_pct: 1.1}}
  acetone/heptane: {g12: 731.14 - 1.709*T, g21: 479.87 + 0.073306*T, fit: {T_min: 279.46 K, T_max: 503.34 K, n: 48, missed: 0, AAD_P_pct: 0.45}}
  acetone/methanol: {kij: -0.00065291, fit: {T_min: 279.46 K, T_max: 477.44 K, n: 48, missed: 0, AAD_P_pct: 1.3}}
  acetone/nonane: {g12: 594.31 - 2.011*T, g21: 655.16 + 0.057096*T, fit: {T_min: 279.46 K, T_max: 552.93 K, n: 45, missed: 0, AAD_P_pct: 1.2}}
  acetone/p-xylene: {g12: 442.2 - 1.8677*T, g21: 71.005 + 1.1436*T, fit: {T_min: 286.4 K, T_max: 573.04 K, n: 44, missed: 0, AAD_P_pct: 0.39}}
  acetone/toluene: {kij: 0.039307, fit: {T_min: 279.46 K, T_max: 550.33 K, n: 46, missed: 0, AAD_P_pct: 1.2}}
  acetone/water: {g12: 371.87 + 1.406*T, g21: 1018.4 - 3.7326*T, fit: {T_min: 279.46 K, T_max: 601.8 K, n: 35, missed: 0, AAD_P_pct: 0.55}}
  ammonia/benzene: {g12: 441.43 - 1.7703*T, g21: 530.26 + 0.048652*T, fit: {T_min: 278.67 K, T_max: 522.68 K, n: 39, missed: 0, AAD_P_pct: 1.9}}
  ammonia/butane: {g12: 864.88 - 1.426*T, g21: 1037.7 - 0.7644*T, fit: {T_min: 223.06 K, T_max: 395.37 K, n: 25, missed: 0, AAD_P_pct: 2.3}}
  ammonia/hexane: {kij: 0.31549 - 52.68/T, fit: {T_min: 223.06 K, T_max: 472.27 K, n: 28, missed: 0, AAD_P_pct: 10}}
  ammonia/m-xylene: {g12: 450.02 - 2.5799*T, g21: 528.7 + 0.47642*T, fit: {T_min: 259.09 K, T_max: 521.27 K, n: 34, missed: 0, AAD_P_pct: 3.9}}
  ammonia/pentane: {kij: 0.13554, fit: {T_min: 223.06 K, T_max: 436.82 K, n: 29, missed: 0, AAD_P_pct: 10}}
  argon/benzene: {kij: 0.16692, fit: {T_min: 278.67 K, T_max: 522.68 K, n: 18, missed: 0, AAD_P_pct: 3.9}}
  argon/butane: {kij: 0.12442, fit: {T_min: 178.55 K, T_max: 359.23 K, n: 23, missed: 0, AAD_P_pct: 7.2}}
  argon/carbon-dioxide: {kij: 0.11847, fit: {T_min: 216.59 K, T_max: 282.84 K, n: 19, missed: 0, AAD_P_pct: 2.5}}
  argon/cyclopentane: {kij: 0.13195, fit: {T_min: 214.92 K, T_max: 475.9 K, n: 22, missed: 0, AAD_P_pct: 12}}
  argon/krypton: {kij: 0.0098562, fit: {T_min: 115.77 K, T_max: 194.82 K, n: 37, missed: 0, AAD_P_pct: 0.29}}
  argon/methane: {kij: 0.023344, fit: {T_min: 90.69 K, T_max: 177.22 K, n: 42, missed: 0, AAD_P_pct: 0.48}}
  argon/neopentane: {kij: 0.14101, fit: {T_min: 256.6 K, T_max: 403.38 K, n: 20, missed: 0, AAD_P_pct: 2}}
  argon/oxygen: {kij: 0.01055, fit: {T_min: 83.81 K, T_max: 143.78 K, n: 48, missed: 0, AAD_P_pct: 0.31}}
  argon/r22: {kij: 0.10188, fit: {T_min: 155.1 K, T_max: 343.44 K, n: 25, missed: 0, AAD_P_pct: 22}}
  benzene/d4: {kij: -0.097675, fit: {T_min: 309.11 K, T_max: 545.45 K, n: 47, missed: 0, AAD_P_pct: 4.5}}
  benzene/decane: {kij: -0.014446, fit: {T_min: 309.11 K, T_max: 574.46 K, n: 47, missed: 0, AAD_P_pct: 0.99}}
  benzene/dodecane: {kij: -0.032424, fit: {T_min: 309.11 K, T_max: 612.03 K, n: 44, missed: 0, AAD_P_pct: 3.6}}
  benzene/ethylbenzene: {kij: -0.018657, fit: {T_min: 309.11 K, T_max: 573.92 K, n: 45, missed: 0, AAD_P_pct: 0.8}}
  benzene/m-xylene: {kij: 0.014957 - 6.0292/T, fit: {T_min: 309.11 K, T_max: 573.71 K, n: 46, missed: 0, AAD_P_pct: 0.65}}
  benzene/nonane: {kij: 0.0184, fit: {T_min: 309.11 K, T_max: 552.93 K, n: 47, missed: 0, AAD_P_pct: 2.9}}
  benzene/o-xylene: {kij: 0.0026441, fit: {T_min: 309.11 K, T_max: 586.14 K, n: 45, missed: 0, AAD_P_pct: 2.9}}
  benzene/octane: {kij: -0.0035209, fit: {T_min: 309.11 K, T_max: 528.93 K, n: 48, missed: 0, AAD_P_pct: 0.72}}
  benzene/p-xylene: {kij: -0.0050567, fit: {T_min: 309.11 K, T_max: 573.04 K, n: 47, missed: 0, AAD_P_pct: 0.73}}
  benzene/toluene: {kij: -0.0033369, fit: {T_min: 309.11 K, T_max: 550.33 K, n: 48, missed: 0, AAD_P_pct: 0.7}}
  butane/acetone: {g12: 486.44 + 0.095647*T, g21: 563.46 - 1.2599*T, fit: {T_min: 233.82 K, T_max: 472.53 K, n: 41, missed: 0, AAD_P_pct: 0.78}}
  butane/benzene: {kij: 0.0055922, fit: {T_min: 278.67 K, T_max: 522.68 K, n: 41, missed: 0, AAD_P_pct: 2.1}}
  butane/cis-2-butene: {kij: 0.0038854, fit: {T_min: 233.82 K, T_max: 405.25 K, n: 48, missed: 0, AAD_P_pct: 0.5}}
  butane/cyclohexane: {kij: -0.02909, fit: {T_min: 279.47 K, T_max: 514.85 K, n: 41, missed: 0, AAD_P_pct: 2.1}}
  butane/decane: {kij: -0.022358 + 13.537/T, fit: {T_min: 259.43 K, T_max: 574.46 K, n: 37, missed: 0, AAD_P_pct: 1.8}}
  butane/heptane: {kij: -0.00072699 + 4.9444/T, fit: {T_min: 233.82 K, T_max: 503.34 K, n: 43, missed: 0, AAD_P_pct: 0.76}}
  butane/hexane: {kij: -0.0039914 + 2.8447/T, fit: {T_min: 233.82 K, T_max: 472.27 K, n: 44, missed: 0, AAD_P_pct: 0.51}}
  butane/isopentane: {kij: 0.00077039, fit: {T_min: 233.82 K, T_max: 428.13 K, n: 48, missed: 0, AAD_P_pct: 0.43}}
  butane/methyl-palmitate: {g12: 602.72 - 6.2273*T, g21: 367.83 + 5.3088*T, fit: {T_min: 317.1 K, T_max: 702.15 K, n: 32, missed: 0, AAD_P_pct: 8.7}}
  butane/nonane: {kij: 0.096106, fit: {T_min: 249.71 K, T_max: 552.93 K, n: 42, missed: 0, AAD_P_pct: 9.4}}
  butane/octane: {kij: -0.0072463 + 9.2138/T, fit: {T_min: 238.87 K, T_max: 528.93 K, n: 40, missed: 0, AAD_P_pct: 1.5}}
  butane/pentane: {kij: -0.00012732, fit: {T_min: 233.82 K, T_max: 436.82 K, n: 48, missed: 0, AAD_P_pct: 0.43}}
  butane/r113: {kij: 0.024655, fit: {T_min: 236.93 K, T_max: 453.11 K, n: 46, missed: 0, AAD_P_pct: 0.41}}
  butane/r1233zde: {kij: 0.060197 - 3.7001/T, fit: {T_min: 233.82 K, T_max: 408.14 K, n: 48, missed: 0, AAD_P_pct: 0.48}}
  butane/r245fa: {kij: 0.20355 - 14.964/T, fit: {T_min: 233.82 K, T_max: 397.12 K, n: 44, missed: 0, AAD_P_pct: 0.74}}
  butane/trans-2-butene: {kij: 0.0046552, fit: {T_min: 233.82 K, T_max: 398.61 K, n: 48, missed: 0, AAD_P_pct: 0.4}}
  carbon-dioxide/1-butene: {kij: 0.1615 - 23.596/T, fit: {T_min: 216.59 K, T_max: 389.94 K, n: 39, missed: 0, AAD_P_pct: 1.6}}
  carbon-dioxide/acetone: {kij: 0.076197 - 19.463/T, fit: {T_min: 216.59 K, T_max: 429.88 K, n: 36, missed: 0, AAD_P_pct: 2}}
  carbon-dioxide/benzene: {kij: 0.098737, fit: {T_min: 278.67 K, T_max: 482.01 K, n: 29, missed: 0, AAD_P_pct: 5.6}}
  carbon-dioxide/butane: {kij: 0.12999, fit: {T_min: 216.59 K, T_max: 395.37 K, n: 38, missed: 0, AAD_P_pct: 3}}
  carbon-dioxide/carbonyl-sulfide: {kij: 0.12644 - 11.446/T, fit: {T_min: 216.59 K, T_max: 352.26 K, n: 42, missed: 0, AAD_P_pct: 0.81}}
  carbon-dioxide/cyclopentane: {kij: 0.22537 - 26.737/T, fit: {T_min: 216.59 K, T_max: 475.9 K, n: 35, missed: 0, AAD_P_pct: 4.4}}
  carbon-dioxide/decane: {kij: 0.071094, fit: {T_min: 259.43 K, T_max: 521.96 K, n: 27, missed: 0, AAD_P_pct: 12}}
  carbon-dioxide/diethyl-ether: {kij: 0.039011, fit: {T_min: 270 K, T_max: 407.62 K, n: 33, missed: 0, AAD_P_pct: 3.2}}
  carbon-dioxide/dimethyl-ether: {kij: -0.032574, fit: {T_min: 216.59 K, T_max: 372.35 K, n: 37, missed: 0, AAD_P_pct: 1.3}}
  carbon-dioxide/ethane: {kij: 0.15477 - 7.6744/T, fit: {T_min: 216.59 K, T_max: 283.95 K, n: 47, missed: 0, AAD_P_pct: 0.48}}
  carbon-dioxide/ethylbenzene: {kij: 0.10409, fit: {T_min: 259.19 K, T_max: 573.92 K, n: 28, missed: 0, AAD_P_pct: 12}}
  carbon-dioxide/heptane: {kij: 0.13977 - 15.971/T, fit: {T_min: 227.31 K, T_max: 457.34 K, n: 31, missed: 0, AAD_P_pct: 4}}
  carbon-dioxide/hexane: {kij: 0.08803, fit: {T_min: 216.59 K, T_max: 429.66 K, n: 35, missed: 0, AAD_P_pct: 11}}
  carbon-dioxide/hydrogen-sulfide: {kij: 0.092361, fit: {T_min: 216.59 K, T_max: 346.98 K, n: 41, missed: 0, AAD_P_pct: 0.92}}
  carbon-dioxide/isobutane: {kij: 0.17737 - 19.601/T, fit: {T_min: 216.59 K, T_max: 379.26 K, n: 40, missed: 0, AAD_P_pct: 1.7}}
  carbon-dioxide/isopentane: {kij: 0.18763 - 21.465/T, fit: {T_min: 216.59 K, T_max: 392.87 K, n: 36, missed: 0, AAD_P_pct: 4.1}}
  carbon-dioxide/neopentane: {kij: 0.10412, fit: {T_min: 256.6 K, T_max: 403.38 K, n: 36, missed: 0, AAD_P_pct: 4.5}}
  carbon-dioxide/nonane: {kij: 0.054238, fit: {T_min: 249.71 K, T_max: 502.39 K, n: 30, missed: 0, AAD_P_pct: 10}}
  carbon-dioxide/novec649: {kij: -0.026535, fit: {T_min: 216.59 K, T_max: 378.5 K, n: 33, missed: 0, AAD_P_pct: 16}}
  carbon-dioxide/o-xylene: {kij: 0.092974, fit: {T_min: 264.71 K, T_max: 532.57 K, n: 28, missed: 0, AAD_P_pct: 10}}
  carbon-dioxide/octane: {kij: 0.098354, fit: {T_min: 238.87 K, T_max: 480.59 K, n: 32, missed: 0, AAD_P_pct: 11}}
  carbon-dioxide/p-xylene: {kij: 0.090934, fit: {T_min: 286.4 K, T_max: 525.26 K, n: 28, missed: 0, AAD_P_pct: 8.5}}
  carbon-dioxide/pentane: {kij: 0.083908, fit: {T_min: 216.59 K, T_max: 400.12 K, n: 36, missed: 0, AAD_P_pct: 6.4}}
  carbon-dioxide/perfluorobutane: {kij: 0.074779, fit: {T_min: 216.59 K, T_max: 359.28 K, n: 40, missed: 0, AAD_P_pct: 5.5}}
  carbon-dioxide/propane: {kij: 0.19248 - 18.237/T, fit: {T_min: 216.59 K, T_max: 344 K, n: 42, missed: 0, AAD_P_pct: 1.4}}
  carbon-dioxide/propylene: {kij: 0.17381 - 20.084/T, fit: {T_min: 216.59 K, T_max: 338.72 K, n: 43, missed: 0, AAD_P_pct: 1.1}}
  carbon-dioxide/r1233zde: {kij: 0.084467 - 17.485/T, fit: {T_min: 216.59 K, T_max: 408.14 K, n: 35, missed: 0, AAD_P_pct: 0.94}}
  carbon-dioxide/r1234yf: {kij: 0.030086, fit: {T_min: 216.59 K, T_max: 342.1 K, n: 43, missed: 0, AAD_P_pct: 3.6}}
  carbon-dioxide/r1234zee: {kij: 0.04597, fit: {T_min: 216.59 K, T_max: 355.74 K, n: 41, missed: 0, AAD_P_pct: 1.6}}
  carbon-dioxide/r123: {kij: 0.033445 - 14.774/T, fit: {T_min: 216.59 K, T_max: 390.14 K, n: 35, missed: 0, AAD_P_pct: 1.9}}
  carbon-dioxide/r1243zf: {kij: 0.068006 - 16.624/T, fit: {T_min: 216.59 K, T_max: 350.54 K, n: 40, missed: 0, AAD_P_pct: 1.1}}
  carbon-dioxide/r124: {kij: 0.0055609, fit: {T_min: 216.59 K, T_max: 367.75 K, n: 39, missed: 0, AAD_P_pct: 2.8}}
  carbon-dioxide/r125: {kij: 0.084266 - 11.813/T, fit: {T_min: 216.59 K, T_max: 315.43 K, n: 45, missed: 0, AAD_P_pct: 0.84}}
  carbon-dioxide/r12: {kij: 0.14193 - 19.674/T, fit: {T_min: 216.59 K, T_max: 358.16 K, n: 41, missed: 0, AAD_P_pct: 0.92}}
  carbon-dioxide/r134a: {g12: 3.0059*T - 0.0051954*T^2, g21: -0.48843*T + 0.00071267*T^2, fit: {T_min: 216.59 K, T_max: 348.02 K, n: 40, missed: 0, AAD_P_pct: 1.4}}
  carbon-dioxide/r13i1: {kij: 0.15799 - 25.163/T, fit: {T_min: 216.59 K, T_max: 368.69 K, n: 41, missed: 0, AAD_P_pct: 0.98}}
  carbon-dioxide/r142b: {g12: 4.8017*T - 0.011588*T^2, g21: -0.73993*T + 0.0019296*T^2, fit: {T_min: 216.59 K, T_max: 381.54 K, n: 37, missed: 0, AAD_P_pct: 2}}
  carbon-dioxide/r143a: {g12: 1.7696*T - 0.00045388*T^2, g21: 0.19146*T - 0.0012465*T^2, fit: {T_min: 216.59 K, T_max: 321.65 K, n: 45, missed: 0, AAD_P_pct: 1.5}}
  carbon-dioxide/r152a: {kij: 0.061499 - 11.26/T, fit: {T_min: 216.59 K, T_max: 359.36 K, n: 40, missed: 0, AAD_P_pct: 0.2}}
  carbon-dioxide/r161: {kij: 0.050251 - 10.057/T, fit: {T_min: 216.59 K, T_max: 348.98 K, n: 37, missed: 0, AAD_P_pct: 0.25}}
  carbon-dioxide/r227ea: {kij: 0.047229 - 13.552/T, fit: {T_min: 216.59 K, T_max: 348.66 K, n: 40, missed: 0, AAD_P_pct: 0.69}}
  carbon-dioxide/r22: {kij: -0.012107, fit: {T_min: 216.59 K, T_max: 343.44 K, n: 40, missed: 0, AAD_P_pct: 1.3}}
  carbon-dioxide/r32: {kij: 0.016585, fit: {T_min: 216.59 K, T_max: 326.67 K, n: 44, missed: 0, AAD_P_pct: 0.49}}
  carbon-dioxide/r365mfc: {g12: 234.64 + 1.9833*T, g21: -87.73 - 0.015511*T, fit: {T_min: 239 K, T_max: 396.34 K, n: 33, missed: 0, AAD_P_pct: 2.6}}
  carbon-dioxide/r41: {kij: -0.0072051, fit: {T_min: 216.59 K, T_max: 295.07 K, n: 48, missed: 0, AAD_P_pct: 0.35}}
  carbon-dioxide/sulfur-dioxide: {kij: 0.019953, fit: {T_min: 216.59 K, T_max: 400.5 K, n: 38, missed: 0, AAD_P_pct: 1.1}}
  carbon-dioxide/toluene: {kij: 0.089771, fit: {T_min: 248.53 K, T_max: 500.03 K, n: 33, missed: 0, AAD_P_pct: 8}}
  carbon-dioxide/undecane: {kij: 0.079928, fit: {T_min: 268.3 K, T_max: 539.79 K, n: 27, missed: 0, AAD_P_pct: 12}}
  carbon-monoxide/argon: {kij: -0.026173 + 3.4739/T, fit: {T_min: 83.81 K, T_max: 140.14 K, n: 45, missed: 0, AAD_P_pct: 0.74}}
  carbon-monoxide/benzene: {kij: 0.072026, fit: {T_min: 278.67 K, T_max: 482.01 K, n: 17, missed: 0, AAD_P_pct: 9.2}}
  carbon-monoxide/butane: {kij: 0.43925, fit: {T_min: 178.55 K, T_max: 395.37 K, n: 14, missed: 0, AAD_P_pct: 10}}
  carbon-monoxide/carbon-dioxide: {kij: -0.057001, fit: {T_min: 216.59 K, T_max: 282.84 K, n: 18, missed: 0, AAD_P_pct: 3.1}}
  carbon-monoxide/cyclohexane: {kij: 0.078807, fit: {T_min: 279.47 K, T_max: 475.62 K, n: 17, missed: 0, AAD_P_pct: 2.9}}
  carbon-monoxide/decane: {kij: 0.12905, fit: {T_min: 259.43 K, T_max: 574.46 K, n: 20, missed: 0, AAD_P_pct: 3.6}}
  carbon-monoxide/dodecane: {kij: 0.11539, fit: {T_min: 276.4 K, T_max: 556.09 K, n: 20, missed: 0, AAD_P_pct: 9.5}}
  carbon-monoxide/ethane: {kij: 0.023082, fit: {T_min: 128.24 K, T_max: 283.95 K, n: 25, missed: 1, AAD_P_pct: 11}}
  carbon-monoxide/ethanol: {kij: -0.24479, fit: {T_min: 216.18 K, T_max: 478.68 K, n: 17, missed: 0, AAD_P_pct: 16}}
  carbon-monoxide/ethylene: {kij: -0.0012155, fit: {T_min: 118.59 K, T_max: 262.59 K, n: 30, missed: 0, AAD_P_pct: 16}}
  carbon-monoxide/hexane: {kij: 1.1412, fit: {T_min: 342.78 K, T_max: 472.27 K, n: 5, missed: 0, AAD_P_pct: 12}}
  carbon-monoxide/hydrogen-sulfide: {kij: 0.06733, fit: {T_min: 187.7 K, T_max: 346.98 K, n: 13, missed: 0, AAD_P_pct: 5.7}}
  carbon-monoxide/isobutane: {kij: 0.39464, fit: {T_min: 171.28 K, T_max: 379.26 K, n: 16, missed: 0, AAD_P_pct: 11}}
  carbon-monoxide/isopentane: {kij: 0.66676, fit: {T_min: 232.48 K, T_max: 428.13 K, n: 10, missed: 0, AAD_P_pct: 8.4}}
  carbon-monoxide/m-xylene: {kij: 0.21544, fit: {T_min: 259.09 K, T_max: 573.71 K, n: 15, missed: 0, AAD_P_pct: 4.2}}
  carbon-monoxide/methane: {kij: 0.0092015, fit: {T_min: 90.69 K, T_max: 177.22 K, n: 39, missed: 0, AAD_P_pct: 2.5}}
  carbon-monoxide/p-xylene: {kij: 0.096076, fit: {T_min: 286.4 K, T_max: 573.04 K, n: 16, missed: 0, AAD_P_pct: 2.1}}
  carbon-monoxide/pentane: {kij: 0.77846, fit: {T_min: 277.12 K, T_max: 436.82 K, n: 8, missed: 0, AAD_P_pct: 8.3}}
  carbon-monoxide/propane: {kij: 0.035797, fit: {T_min: 155.35 K, T_max: 344 K, n: 22, missed: 0, AAD_P_pct: 3.1}}
  cis-2-butene/acetone: {g12: 316.28 + 0.3639*T, g21: 358.97 - 0.90081*T, fit: {T_min: 239.66 K, T_max: 472.53 K, n: 45, missed: 0, AAD_P_pct: 0.55}}
  cis-2-butene/ethanol: {g12: 1192.2 - 0.98764*T, g21: 499.54 - 1.2788*T, fit: {T_min: 239.66 K, T_max: 478.68 K, n: 34, missed: 0, AAD_P_pct: 1.9}}
  cis-2-butene/methanol: {g12: 1197.9 - 0.61874*T, g21: 898.61 - 2.2394*T, fit: {T_min: 239.66 K, T_max: 477.44 K, n: 26, missed: 0, AAD_P_pct: 1.3}}
  cyclohexane/benzene: {kij: 0.06474 - 15.888/T, fit: {T_min: 304.48 K, T_max: 522.68 K, n: 48, missed: 0, AAD_P_pct: 0.69}}
  cyclohexane/dimethyl-carbonate: {g12: 97 + 1.0928*T, g21: 889.31 - 1.9285*T, fit: {T_min: 304.48 K, T_max: 518.01 K, n: 48, missed: 0, AAD_P_pct: 0.34}}
  cyclohexane/dodecane: {kij: -0.028694, fit: {T_min: 304.48 K, T_max: 612.03 K, n: 44, missed: 0, AAD_P_pct: 2.1}}
  cyclohexane/ethylbenzene: {kij: 0.040177 - 8.1304/T, fit: {T_min: 304.48 K, T_max: 573.92 K, n: 48, missed: 0, AAD_P_pct: 0.78}}
  cyclohexane/m-xylene: {kij: 0.045447 - 8.3511/T, fit: {T_min: 304.48 K, T_max: 573.71 K, n: 48, missed: 0, AAD_P_pct: 0.57}}
  cyclohexane/nonane: {kij: -0.013452, fit: {T_min: 304.48 K, T_max: 552.93 K, n: 48, missed: 0, AAD_P_pct: 1.2}}
  cyclohexane/o-xylene: {kij: 0.05133 - 8.2163/T, fit: {T_min: 304.48 K, T_max: 586.14 K, n: 47, missed: 0, AAD_P_pct: 0.63}}
  cyclohexane/octane: {kij: -0.011831, fit: {T_min: 304.48 K, T_max: 528.93 K, n: 48, missed: 0, AAD_P_pct: 0.69}}
  cyclohexane/p-xylene: {kij: 0.043884 - 7.1823/T, fit: {T_min: 304.48 K, T_max: 573.04 K, n: 48, missed: 0, AAD_P_pct: 0.67}}
  cyclohexane/toluene: {kij: 0.045175 - 9.6608/T, fit: {T_min: 304.48 K, T_max: 550.33 K, n: 48, missed: 0, AAD_P_pct: 0.65}}
  cyclopentane/d4: {kij: -0.16174 + 24.458/T, fit: {T_min: 290.25 K, T_max: 545.45 K, n: 44, missed: 0, AAD_P_pct: 1.3}}
  cyclopentane/ethanol: {g12: 6.2493*T - 0.0076425*T^2, g21: 1.8288*T - 0.004957*T^2, fit: {T_min: 281.45 K, T_max: 478.68 K, n: 35, missed: 0, AAD_P_pct: 3.3}}
  decane/dodecane: {kij: -0.0072158, fit: {T_min: 339.73 K, T_max: 612.03 K, n: 48, missed: 0, AAD_P_pct: 1}}
  decane/o-xylene: {kij: -0.025305, fit: {T_min: 339.73 K, T_max: 586.14 K, n: 47, missed: 0, AAD_P_pct: 0.52}}
  decane/water: {g12: 2242.3 - 0.018655*T, g21: 3421.8 - 5.5708*T, fit: {T_min: 470.77 K, T_max: 601.8 K, n: 6, missed: 0, AAD_P_pct: 4}}
  deuterium/neon: {kij: 0.17293, fit: {T_min: 24.56 K, T_max: 41.29 K, n: 34, missed: 0, AAD_P_pct: 0.67}}
  deuterium/nitrogen: {kij: 0.0675, fit: {T_min: 63.15 K, T_max: 117.36 K, n: 21, missed: 0, AAD_P_pct: 5.7}}
  diethyl-ether/acetone: {g12: 1.5341*T + 9.1701e-05*T^2, g21: 0.11941*T - 0.0022374*T^2, fit: {T_min: 270 K, T_max: 472.53 K, n: 47, missed: 0, AAD_P_pct: 0.25}}
  diethyl-ether/benzene: {kij: -0.02077, fit: {T_min: 278.67 K, T_max: 522.68 K, n: 43, missed: 0, AAD_P_pct: 0.64}}
  diethyl-ether/ethanol: {g12: 2.1776*T - 0.0017579*T^2, g21: 0.32746*T - 0.0024383*T^2, fit: {T_min: 270 K, T_max: 478.68 K, n: 47, missed: 0, AAD_P_pct: 0.54}}
  diethyl-ether/hexane: {kij: 0.015751, fit: {T_min: 270 K, T_max: 472.27 K, n: 48, missed: 0, AAD_P_pct: 0.79}}
  diethyl-ether/methanol: {g12: 72.399 + 1.7652*T, g21: 742.11 - 2.8881*T, fit: {T_min: 270 K, T_max: 477.44 K, n: 45, missed: 0, AAD_P_pct: 0.53}}
  diethyl-ether/water: {g12: 743.37 + 1.3214*T, g21: 2317.1 - 5.8854*T, fit: {T_min: 327.93 K, T_max: 601.8 K, n: 15, missed: 0, AAD_P_pct: 0.82}}
  dimethyl-carbonate/benzene: {kij: 0.022079, fit: {T_min: 306.35 K, T_max: 522.68 K, n: 48, missed: 0, AAD_P_pct: 0.71}}
  dimethyl-carbonate/decane: {g12: 783.54 - 2.2399*T, g21: 818.66 + 0.094636*T, fit: {T_min: 306.35 K, T_max: 574.46 K, n: 43, missed: 0, AAD_P_pct: 1.1}}
  dimethyl-carbonate/nonane: {g12: 911.04 - 1.9028*T, g21: 473.31 + 0.12693*T, fit: {T_min: 306.35 K, T_max: 552.93 K, n: 48, missed: 0, AAD_P_pct: 1.2}}
  dimethyl-carbonate/octane: {g12: 853.7 - 1.9384*T, g21: 468.7 + 0.258*T, fit: {T_min: 306.35 K, T_max: 528.93 K, n: 48, missed: 0, AAD_P_pct: 0.44}}
  dimethyl-ether/1-butene: {kij: 0.04138 - 5.9121/T, fit: {T_min: 220.21 K, T_max: 389.94 K, n: 48, missed: 0, AAD_P_pct: 0.51}}
  dimethyl-ether/butane: {kij: 0.063825 - 5.8441/T, fit: {T_min: 220.21 K, T_max: 395.37 K, n: 48, missed: 0, AAD_P_pct: 0.62}}
  dimethyl-ether/ethanol: {kij: 0.057037 - 16.623/T, fit: {T_min: 220.21 K, T_max: 478.68 K, n: 44, missed: 0, AAD_P_pct: 1.4}}
  dimethyl-ether/hexane: {kij: 0.063952 - 5.8625/T, fit: {T_min: 220.21 K, T_max: 472.27 K, n: 43, missed: 0, AAD_P_pct: 1.2}}
  dimethyl-ether/isobutane: {kij: 0.06625 - 7.82/T, fit: {T_min: 220.21 K, T_max: 379.26 K, n: 48, missed: 0, AAD_P_pct: 0.69}}
  dimethyl-ether/methanol: {g12: 2.3208*T - 0.0037652*T^2, g21: -0.24039*T + 0.00027273*T^2, fit: {T_min: 220.21 K, T_max: 477.44 K, n: 44, missed: 0, AAD_P_pct: 0.62}}
  dimethyl-ether/pentane: {kij: 0.004411, fit: {T_min: 220.21 K, T_max: 436.82 K, n: 45, missed: 0, AAD_P_pct: 7.6}}
  dimethyl-ether/r236ea: {kij: -0.1204, fit: {T_min: 243 K, T_max: 383.54 K, n: 47, missed: 0, AAD_P_pct: 0.79}}
  dimethyl-ether/r40: {kij: -0.028195, fit: {T_min: 230 K, T_max: 389.32 K, n: 48, missed: 0, AAD_P_pct: 0.54}}
  ethane/acetone: {kij: 0.13236, fit: {T_min: 213.4 K, T_max: 472.53 K, n: 29, missed: 0, AAD_P_pct: 4.1}}
  ethane/benzene: {kij: -0.0061438 + 15.78/T, fit: {T_min: 278.67 K, T_max: 522.68 K, n: 31, missed: 0, AAD_P_pct: 2}}
  ethane/butane: {kij: 0.001266, fit: {T_min: 178.55 K, T_max: 395.37 K, n: 39, missed: 0, AAD_P_pct: 0.94}}
  ethane/cyclohexane: {kij: 0.022078, fit: {T_min: 279.47 K, T_max: 475.62 K, n: 29, missed: 0, AAD_P_pct: 2.4}}
  ethane/decane: {kij: 0.022258, fit: {T_min: 259.43 K, T_max: 521.96 K, n: 30, missed: 0, AAD_P_pct: 6.3}}
  ethane/dodecane: {kij: 0.0074088, fit: {T_min: 276.4 K, T_max: 612.03 K, n: 29, missed: 0, AAD_P_pct: 10}}
  ethane/heptane: {kij: -0.042614 + 16.599/T, fit: {T_min: 227.31 K, T_max: 457.34 K, n: 34, missed: 0, AAD_P_pct: 4.1}}
  ethane/hexane: {kij: -0.072643 + 21.229/T, fit: {T_min: 213.28 K, T_max: 429.11 K, n: 34, missed: 0, AAD_P_pct: 1.6}}
  ethane/hydrogen-chloride: {g12: 277.19 + 0.053233*T, g21: 409.51 - 1.3754*T, fit: {T_min: 167.93 K, T_max: 301.95 K, n: 45, missed: 0, AAD_P_pct: 0.25}}
  ethane/hydrogen-sulfide: {g12: 314.85 - 0.047089*T, g21: 428.46 - 1.1336*T, fit: {T_min: 187.7 K, T_max: 346.98 K, n: 40, missed: 0, AAD_P_pct: 0.44}}
  ethane/isobutane: {kij: -0.011853, fit: {T_min: 171.28 K, T_max: 379.26 K, n: 39, missed: 0, AAD_P_pct: 1.6}}
  ethane/isopentane: {kij: 0.070491, fit: {T_min: 193.35 K, T_max: 428.13 K, n: 38, missed: 0, AAD_P_pct: 5.6}}
  ethane/m-xylene: {kij: 0.0039725 + 8.3205/T, fit: {T_min: 259.09 K, T_max: 521.27 K, n: 30, missed: 0, AAD_P_pct: 1.6}}
  ethane/octane: {kij: -0.047122 + 22.043/T, fit: {T_min: 238.87 K, T_max: 528.93 K, n: 34, missed: 0, AAD_P_pct: 2.5}}
  ethane/pentane: {kij: -0.004366 + 4.8938/T, fit: {T_min: 197.27 K, T_max: 436.82 K, n: 37, missed: 0, AAD_P_pct: 0.43}}
  ethane/perfluorobutane: {kij: 0.083491 + 9.2291/T, fit: {T_min: 167.93 K, T_max: 359.28 K, n: 41, missed: 0, AAD_P_pct: 3.8}}
  ethane/propane: {kij: -0.0067516, fit: {T_min: 167.93 K, T_max: 344 K, n: 43, missed: 0, AAD_P_pct: 0.58}}
  ethane/propylene: {kij: 0.0070411, fit: {T_min: 167.93 K, T_max: 338.72 K, n: 45, missed: 0, AAD_P_pct: 0.36}}
  ethane/r1234zee: {g12: 241.99 - 1.6379*T, g21: 291.53 + 0.53586*T, fit: {T_min: 168.62 K, T_max: 355.74 K, n: 44, missed: 0, AAD_P_pct: 0.9}}
  ethane/r218: {kij: 0.11406, fit: {T_min: 167.93 K, T_max: 320.87 K, n: 45, missed: 0, AAD_P_pct: 2.3}}
  ethane/toluene: {kij: 0.0046721 + 10.702/T, fit: {T_min: 248.53 K, T_max: 500.03 K, n: 32, missed: 0, AAD_P_pct: 2.9}}
  ethane/undecane: {kij: 0.016071, fit: {T_min: 268.3 K, T_max: 539.79 K, n: 29, missed: 0, AAD_P_pct: 13}}
  ethanol/benzene: {g12: 513.36 - 1.4774*T, g21: 373.82 + 0.96777*T, fit: {T_min: 283.09 K, T_max: 522.68 K, n: 42, missed: 0, AAD_P_pct: 0.61}}
  ethanol/cyclohexane: {g12: 745.21 - 1.9193*T, g21: 449.41 + 0.87727*T, fit: {T_min: 283.09 K, T_max: 514.85 K, n: 40, missed: 0, AAD_P_pct: 0.42}}
  ethanol/decane: {g12: 173.06 - 1.7609*T, g21: 1459.5 - 0.48436*T, fit: {T_min: 283.09 K, T_max: 574.46 K, n: 33, missed: 0, AAD_P_pct: 2.2}}
  ethanol/dimethyl-carbonate: {kij: 0.13155 - 19.164/T, fit: {T_min: 283.09 K, T_max: 518.01 K, n: 48, missed: 0, AAD_P_pct: 1.1}}
  ethanol/ethylbenzene: {g12: 323.21 - 1.1279*T, g21: 783.77 + 0.095713*T, fit: {T_min: 283.09 K, T_max: 573.92 K, n: 41, missed: 0, AAD_P_pct: 1.2}}
  ethanol/heptane: {g12: 795.38 - 2.7684*T, g21: 782.7 + 0.80556*T, fit: {T_min: 283.09 K, T_max: 503.34 K, n: 40, missed: 0, AAD_P_pct: 0.55}}
  ethanol/mm: {g12: 764.43 - 3.6491*T, g21: 522.06 + 1.5598*T, fit: {T_min: 283.09 K, T_max: 482.39 K, n: 46, missed: 0, AAD_P_pct: 0.46}}
  ethanol/nonane: {g12: 222.08 - 1.2824*T, g21: 1222 - 0.47561*T, fit: {T_min: 283.09 K, T_max: 552.93 K, n: 37, missed: 0, AAD_P_pct: 1.6}}
  ethanol/o-xylene: {g12: 313.24 - 1.3046*T, g21: 764.3 + 0.26727*T, fit: {T_min: 283.09 K, T_max: 586.14 K, n: 41, missed: 0, AAD_P_pct: 1.3}}
  ethanol/octane: {g12: 604.81 - 2.4385*T, g21: 990.47 + 0.36738*T, fit: {T_min: 283.09 K, T_max: 528.93 K, n: 38, missed: 0, AAD_P_pct: 1.1}}
  ethanol/p-xylene: {g12: 353.76 - 1.7342*T, g21: 846.22 + 0.54273*T, fit: {T_min: 286.4 K, T_max: 573.04 K, n: 40, missed: 0, AAD_P_pct: 1}}
  ethanol/toluene: {g12: 428.46 - 1.3113*T, g21: 666.39 + 0.32219*T, fit: {T_min: 283.09 K, T_max: 550.33 K, n: 42, missed: 0, AAD_P_pct: 0.74}}
  ethanol/water: {g12: 1.1413*T + 0.00076119*T^2, g21: 1.7711*T - 0.0040919*T^2, fit: {T_min: 283.09 K, T_max: 601.8 K, n: 43, missed: 1, AAD_P_pct: 0.65}}
  ethylbenzene/o-xylene: {kij: -0.00017313, fit: {T_min: 339.42 K, T_max: 586.14 K, n: 48, missed: 0, AAD_P_pct: 0.54}}
  ethylene/1-butene: {kij: -0.001829 + 1.1651/T, fit: {T_min: 176.1 K, T_max: 389.94 K, n: 38, missed: 0, AAD_P_pct: 0.26}}
  ethylene/acetone: {kij: 0.049633, fit: {T_min: 213.4 K, T_max: 472.53 K, n: 34, missed: 0, AAD_P_pct: 2.2}}
  ethylene/butane: {kij: 0.0087903, fit: {T_min: 178.55 K, T_max: 395.37 K, n: 37, missed: 0, AAD_P_pct: 7}}
  ethylene/carbon-dioxide: {kij: 0.054356, fit: {T_min: 216.59 K, T_max: 282.84 K, n: 44, missed: 0, AAD_P_pct: 0.27}}
  ethylene/cyclohexane: {kij: 0.0047837 + 11.271/T, fit: {T_min: 279.47 K, T_max: 475.62 K, n: 28, missed: 0, AAD_P_pct: 1.4}}
  ethylene/decane: {kij: 0.03501, fit: {T_min: 259.43 K, T_max: 521.96 K, n: 28, missed: 0, AAD_P_pct: 12}}
  ethylene/diethyl-ether: {kij: -0.026523 + 8.272/T, fit: {T_min: 270 K, T_max: 435.15 K, n: 32, missed: 0, AAD_P_pct: 0.79}}
  ethylene/ethane: {kij: 0.008066, fit: {T_min: 155.29 K, T_max: 283.95 K, n: 48, missed: 0, AAD_P_pct: 0.61}}
  ethylene/ethanol: {g12: 1.3681*T - 0.0046297*T^2, g21: 0.61139*T + 0.0010217*T^2, fit: {T_min: 216.18 K, T_max: 478.68 K, n: 28, missed: 0, AAD_P_pct: 1.3}}
  ethylene/heptane: {kij: -0.011615 + 8.4958/T, fit: {T_min: 227.31 K, T_max: 503.34 K, n: 31, missed: 0, AAD_P_pct: 1.9}}
  ethylene/hexane: {kij: 0.015581 + 4.2001/T, fit: {T_min: 213.28 K, T_max: 429.11 K, n: 35, missed: 0, AAD_P_pct: 1.2}}
  ethylene/isobutane: {kij: -0.01488, fit: {T_min: 171.28 K, T_max: 379.26 K, n: 38, missed: 0, AAD_P_pct: 1.1}}
  ethylene/nonane: {kij: 0.023832, fit: {T_min: 249.71 K, T_max: 502.39 K, n: 29, missed: 0, AAD_P_pct: 4.1}}
  ethylene/octane: {kij: 0.02523, fit: {T_min: 238.87 K, T_max: 480.59 K, n: 31, missed: 0, AAD_P_pct: 4.9}}
  ethylene/perfluorobutane: {kij: 0.16612, fit: {T_min: 162.26 K, T_max: 359.28 K, n: 34, missed: 0, AAD_P_pct: 4.9}}
  ethylene/propane: {kij: 0.0294 - 2.4194/T, fit: {T_min: 155.35 K, T_max: 344 K, n: 41, missed: 0, AAD_P_pct: 0.58}}
  ethylene/propylene: {kij: 0.014807 - 1.3999/T, fit: {T_min: 155.29 K, T_max: 338.72 K, n: 41, missed: 0, AAD_P_pct: 0.54}}
  ethylene/xenon: {kij: 0.019984, fit: {T_min: 161.4 K, T_max: 269.45 K, n: 48, missed: 0, AAD_P_pct: 0.41}}
  heavy-water/water: {kij: -0.054976 + 22.649/T, fit: {T_min: 354.12 K, T_max: 601.8 K, n: 48, missed: 0, AAD_P_pct: 0.85}}
  heptane/benzene: {kij: 0.0031565, fit: {T_min: 297.67 K, T_max: 522.68 K, n: 48, missed: 0, AAD_P_pct: 0.84}}
  heptane/cyclohexane: {kij: -0.0088199, fit: {T_min: 297.67 K, T_max: 514.85 K, n: 48, missed: 0, AAD_P_pct: 0.84}}
  heptane/decane: {kij: 0.015373, fit: {T_min: 297.67 K, T_max: 574.46 K, n: 46, missed: 0, AAD_P_pct: 0.68}}
  heptane/dimethyl-carbonate: {g12: 426.36 + 0.25624*T, g21: 837.12 - 1.8148*T, fit: {T_min: 297.67 K, T_max: 518.01 K, n: 48, missed: 0, AAD_P_pct: 0.3}}
  heptane/dodecane: {kij: -0.0022486, fit: {T_min: 297.67 K, T_max: 612.03 K, n: 43, missed: 0, AAD_P_pct: 1.9}}
  heptane/ethylbenzene: {kij: 0.0070711, fit: {T_min: 297.67 K, T_max: 573.92 K, n: 46, missed: 0, AAD_P_pct: 0.65}}
  heptane/m-xylene: {kij: 0.018028 - 4.4951/T, fit: {T_min: 297.67 K, T_max: 573.71 K, n: 47, missed: 0, AAD_P_pct: 0.52}}
  heptane/nonane: {kij: 0.0055429, fit: {T_min: 297.67 K, T_max: 552.93 K, n: 48, missed: 0, AAD_P_pct: 0.59}}
  heptane/o-xylene: {kij: 0.0045479, fit: {T_min: 297.67 K, T_max: 586.14 K, n: 46, missed: 0, AAD_P_pct: 0.56}}
  heptane/octane: {kij: 0.00064267, fit: {T_min: 297.67 K, T_max: 528.93 K, n: 48, missed: 0, AAD_P_pct: 0.61}}
  heptane/p-xylene: {kij: 0.0053813, fit: {T_min: 297.67 K, T_max: 573.04 K, n: 47, missed: 0, AAD_P_pct: 0.55}}
  heptane/toluene: {kij: 0.0041592, fit: {T_min: 297.67 K, T_max: 550.33 K, n: 47, missed: 0, AAD_P_pct: 0.59}}
  hexane/acetone: {g12: 466.63 + 0.23478*T, g21: 716.94 - 1.7321*T, fit: {T_min: 279.3 K, T_max: 472.53 K, n: 48, missed: 0, AAD_P_pct: 0.19}}
  hexane/benzene: {kij: 0.030331 - 8.1594/T, fit: {T_min: 279.3 K, T_max: 522.68 K, n: 47, missed: 0, AAD_P_pct: 0.81}}
  hexane/cyclohexane: {kij: -0.0061899, fit: {T_min: 279.47 K, T_max: 514.85 K, n: 47, missed: 0, AAD_P_pct: 0.89}}
  hexane/decane: {kij: -0.018281 + 3.874/T, fit: {T_min: 279.3 K, T_max: 574.46 K, n: 44, missed: 0, AAD_P_pct: 0.68}}
  hexane/dimethyl-carbonate: {g12: 540.96 - 0.13664*T, g21: 621.05 - 1.2233*T, fit: {T_min: 279.3 K, T_max: 518.01 K, n: 45, missed: 0, AAD_P_pct: 0.28}}
  hexane/ethanol: {g12: 652.41 + 1.005*T, g21: 904.74 - 2.8857*T, fit: {T_min: 279.3 K, T_max: 478.68 K, n: 40, missed: 0, AAD_P_pct: 0.61}}
  hexane/ethylbenzene: {kij: 0.010661, fit: {T_min: 279.3 K, T_max: 573.92 K, n: 45, missed: 0, AAD_P_pct: 0.51}}
  hexane/heptane: {kij: 0.0016933, fit: {T_min: 279.3 K, T_max: 503.34 K, n: 48, missed: 0, AAD_P_pct: 0.57}}
  hexane/m-xylene: {kij: 0.006987, fit: {T_min: 279.3 K, T_max: 573.71 K, n: 45, missed: 0, AAD_P_pct: 3.2}}
  hexane/mm: {kij: -0.031252, fit: {T_min: 279.3 K, T_max: 482.39 K, n: 48, missed: 0, AAD_P_pct: 0.71}}
  hexane/nonane: {kij: -0.068205, fit: {T_min: 279.3 K, T_max: 552.93 K, n: 45, missed: 0, AAD_P_pct: 4}}
  hexane/o-xylene: {kij: -0.0019328, fit: {T_min: 279.3 K, T_max: 586.14 K, n: 44, missed: 0, AAD_P_pct: 0.57}}
  hexane/octane: {kij: 0.0080488, fit: {T_min: 279.3 K, T_max: 528.93 K, n: 48, missed: 0, AAD_P_pct: 0.49}}
  hexane/p-xylene: {kij: 0.0088767, fit: {T_min: 286.4 K, T_max: 573.04 K, n: 43, missed: 0, AAD_P_pct: 0.46}}
  hexane/toluene: {kij: 0.010145, fit: {T_min: 279.3 K, T_max: 550.33 K, n: 46, missed: 0, AAD_P_pct: 0.52}}
  hydrogen-chloride/butane: {kij: 0.10315, fit: {T_min: 178.57 K, T_max: 395.37 K, n: 42, missed: 0, AAD_P_pct: 4.7}}
  hydrogen-chloride/chlorine: {kij: 0.064565, fit: {T_min: 178.57 K, T_max: 387.68 K, n: 43, missed: 0, AAD_P_pct: 1.1}}
  hydrogen-chloride/hexane: {g12: 414.64 - 4.4196*T, g21: 185.79 + 2.3681*T, fit: {T_min: 213.28 K, T_max: 472.27 K, n: 35, missed: 0, AAD_P_pct: 2.4}}
  hydrogen-chloride/methanol: {kij: -0.63994, fit: {T_min: 215.62 K, T_max: 477.44 K, n: 9, missed: 0, AAD_P_pct: 12}}
  hydrogen-chloride/propane: {g12: 429.61 - 1.6125*T, g21: 281.1 + 0.15541*T, fit: {T_min: 178.57 K, T_max: 344 K, n: 45, missed: 0, AAD_P_pct: 0.89}}
  hydrogen-chloride/r142b: {kij: -0.0038914 + 3.2223/T, fit: {T_min: 178.57 K, T_max: 381.54 K, n: 41, missed: 0, AAD_P_pct: 0.99}}
  hydrogen-chloride/r32: {kij: -0.016056 + 6.6256/T, fit: {T_min: 178.57 K, T_max: 326.67 K, n: 48, missed: 0, AAD_P_pct: 0.43}}
  hydrogen-chloride/r40: {kij: -0.14463 + 10.978/T, fit: {T_min: 230 K, T_max: 389.32 K, n: 38, missed: 0, AAD_P_pct: 0.49}}
  hydrogen-chloride/sulfur-dioxide: {kij: -0.069976 + 11.258/T, fit: {T_min: 197.7 K, T_max: 400.5 K, n: 39, missed: 0, AAD_P_pct: 0.72}}
  hydrogen-sulfide/acetone: {kij: -0.038287, fit: {T_min: 213.4 K, T_max: 472.53 K, n: 42, missed: 0, AAD_P_pct: 19}}
  hydrogen-sulfide/benzene: {kij: 0.0041431, fit: {T_min: 278.67 K, T_max: 522.68 K, n: 35, missed: 0, AAD_P_pct: 0.92}}
  hydrogen-sulfide/butane: {g12: 14.507 - 0.22454*T, g21: 497.45 - 0.38086*T, fit: {T_min: 205.21 K, T_max: 395.37 K, n: 46, missed: 0, AAD_P_pct: 0.38}}
  hydrogen-sulfide/carbonyl-sulfide: {kij: 0.093736 - 7.2172/T, fit: {T_min: 205.21 K, T_max: 352.26 K, n: 48, missed: 0, AAD_P_pct: 0.56}}
  hydrogen-sulfide/cyclohexane: {g12: -23.148 - 0.35023*T, g21: 311.96 - 0.033182*T, fit: {T_min: 279.47 K, T_max: 514.85 K, n: 35, missed: 0, AAD_P_pct: 1.3}}
  hydrogen-sulfide/decane: {kij: -0.019085, fit: {T_min: 259.43 K, T_max: 521.96 K, n: 33, missed: 0, AAD_P_pct: 14}}
  hydrogen-sulfide/dodecane: {kij: -0.071428 + 28.893/T, fit: {T_min: 276.4 K, T_max: 612.03 K, n: 31, missed: 0, AAD_P_pct: 3.4}}
  hydrogen-sulfide/heptane: {kij: 0.060866, fit: {T_min: 227.31 K, T_max: 503.34 K, n: 37, missed: 0, AAD_P_pct: 5}}
  hydrogen-sulfide/hexane: {g12: 87.024 - 1.6152*T, g21: 743.55 - 0.76605*T, fit: {T_min: 213.28 K, T_max: 429.11 K, n: 38, missed: 0, AAD_P_pct: 2.4}}
  hydrogen-sulfide/isobutane: {g12: 0.52544*T - 0.002622*T^2, g21: 2.0173*T - 0.0028619*T^2, fit: {T_min: 205.21 K, T_max: 379.26 K, n: 48, missed: 0, AAD_P_pct: 1.3}}
  hydrogen-sulfide/isopentane: {g12: -163.01 - 1.1709*T, g21: 415.5 + 0.65326*T, fit: {T_min: 205.21 K, T_max: 428.13 K, n: 45, missed: 0, AAD_P_pct: 1.2}}
  hydrogen-sulfide/m-xylene: {kij: 0.0058484, fit: {T_min: 259.09 K, T_max: 573.71 K, n: 32, missed: 0, AAD_P_pct: 10}}
  hydrogen-sulfide/neopentane: {g12: 275.95 - 1.8936*T, g21: 292.89 + 0.72837*T, fit: {T_min: 256.6 K, T_max: 403.38 K, n: 44, missed: 0, AAD_P_pct: 0.71}}
  hydrogen-sulfide/nonane: {kij: 0.028832, fit: {T_min: 249.71 K, T_max: 552.93 K, n: 33, missed: 0, AAD_P_pct: 7.9}}
  hydrogen-sulfide/pentane: {kij: 0.043836, fit: {T_min: 205.21 K, T_max: 436.82 K, n: 41, missed: 0, AAD_P_pct: 4.6}}
  hydrogen-sulfide/toluene: {kij: 0.0016207, fit: {T_min: 248.53 K, T_max: 500.03 K, n: 33, missed: 0, AAD_P_pct: 5.4}}
  hydrogen-sulfide/water: {kij: 0.057316, fit: {T_min: 382.71 K, T_max: 601.8 K, n: 8, missed: 0, AAD_P_pct: 7}}
  hydrogen/butane: {kij: 0.36044, fit: {T_min: 214.69 K, T_max: 395.37 K, n: 13, missed: 0, AAD_P_pct: 12}}
  hydrogen/carbon-dioxide: {kij: 0.18101, fit: {T_min: 216.59 K, T_max: 282.84 K, n: 10, missed: 0, AAD_P_pct: 5.6}}
  hydrogen/carbon-monoxide: {kij: 0.035917, fit: {T_min: 68.16 K, T_max: 123.56 K, n: 21, missed: 0, AAD_P_pct: 14}}
  hydrogen/decane: {kij: 0.50602, fit: {T_min: 259.43 K, T_max: 574.46 K, n: 19, missed: 0, AAD_P_pct: 10}}
  hydrogen/deuterium: {kij: -0.054266 + 1.2967/T, fit: {T_min: 18.72 K, T_max: 35.66 K, n: 46, missed: 0, AAD_P_pct: 1}}
  hydrogen/ethane: {kij: 0.14783, fit: {T_min: 154.19 K, T_max: 283.95 K, n: 12, missed: 0, AAD_P_pct: 11}}
  hydrogen/heptane: {kij: 0.43755, fit: {T_min: 273.32 K, T_max: 503.34 K, n: 14, missed: 0, AAD_P_pct: 12}}
  hydrogen/hexane: {kij: 0.28781, fit: {T_min: 213.28 K, T_max: 472.27 K, n: 14, missed: 0, AAD_P_pct: 13}}
  hydrogen/methane: {kij: 0.045074, fit: {T_min: 90.69 K, T_max: 177.22 K, n: 18, missed: 0, AAD_P_pct: 11}}
  hydrogen/neon: {kij: 0.19288 - 1.3154/T, fit: {T_min: 24.56 K, T_max: 41.29 K, n: 27, missed: 0, AAD_P_pct: 2.1}}
  hydrogen/nitrogen: {kij: 0.065632, fit: {T_min: 63.15 K, T_max: 117.36 K, n: 20, missed: 0, AAD_P_pct: 11}}
  hydrogen/propane: {kij: 0.24192, fit: {T_min: 186.79 K, T_max: 344 K, n: 14, missed: 0, AAD_P_pct: 9.3}}
  isobutane/acetone: {g12: 485.94 + 0.10583*T, g21: 586.08 - 1.2967*T, fit: {T_min: 224.3 K, T_max: 472.53 K, n: 39, missed: 0, AAD_P_pct: 0.89}}
  isobutane/butane: {kij: -0.0019465, fit: {T_min: 224.3 K, T_max: 395.37 K, n: 48, missed: 0, AAD_P_pct: 0.47}}
  isobutane/decane: {kij: 0.15363, fit: {T_min: 259.43 K, T_max: 574.46 K, n: 35, missed: 0, AAD_P_pct: 16}}
  isobutane/heptane: {kij: 0.053655, fit: {T_min: 227.31 K, T_max: 503.34 K, n: 41, missed: 0, AAD_P_pct: 3.6}}
  isobutane/hexane: {kij: 0.028029, fit: {T_min: 224.3 K, T_max: 472.27 K, n: 44, missed: 0, AAD_P_pct: 1.1}}
  isobutane/isobutene: {kij: 0.0020624, fit: {T_min: 224.3 K, T_max: 388.82 K, n: 48, missed: 0, AAD_P_pct: 0.54}}
  isobutane/isopentane: {kij: 0.018847 - 4.0194/T, fit: {T_min: 224.3 K, T_max: 428.13 K, n: 47, missed: 0, AAD_P_pct: 0.45}}
  isobutane/nonane: {kij: 0.13142, fit: {T_min: 249.71 K, T_max: 552.93 K, n: 41, missed: 0, AAD_P_pct: 12}}
  isobutane/octane: {kij: 0.084266, fit: {T_min: 238.87 K, T_max: 528.93 K, n: 40, missed: 0, AAD_P_pct: 7.1}}
  isobutane/pentane: {kij: 0.019965 - 3.1025/T, fit: {T_min: 224.3 K, T_max: 436.82 K, n: 46, missed: 0, AAD_P_pct: 0.4}}
  isobutane/r1234zez: {kij: 0.14464, fit: {T_min: 273 K, T_max: 393.64 K, n: 45, missed: 0, AAD_P_pct: 0.63}}
  isobutane/r245fa: {kij: 0.19546 - 12.691/T, fit: {T_min: 224.3 K, T_max: 397.12 K, n: 42, missed: 0, AAD_P_pct: 0.28}}
  isobutene/acetone: {g12: 298.54 + 0.38178*T, g21: 337.11 - 0.90653*T, fit: {T_min: 229.95 K, T_max: 472.53 K, n: 45, missed: 0, AAD_P_pct: 0.62}}
  isobutene/butane: {kij: 0.0032167, fit: {T_min: 229.95 K, T_max: 395.37 K, n: 48, missed: 0, AAD_P_pct: 0.43}}
  isobutene/ethanol: {g12: 957.45 - 0.36796*T, g21: 496.18 - 1.3956*T, fit: {T_min: 229.95 K, T_max: 478.68 K, n: 34, missed: 0, AAD_P_pct: 2}}
  isobutene/octane: {kij: 0.0015845, fit: {T_min: 238.87 K, T_max: 528.93 K, n: 40, missed: 0, AAD_P_pct: 1.3}}
  isobutene/r40: {kij: -0.0016473, fit: {T_min: 230 K, T_max: 389.32 K, n: 48, missed: 0, AAD_P_pct: 0.93}}
  isobutene/sulfur-dioxide: {kij: 0.082194 - 14.259/T, fit: {T_min: 229.95 K, T_max: 400.5 K, n: 48, missed: 0, AAD_P_pct: 0.61}}
  isohexane/benzene: {kij: 0.030726 - 7.4661/T, fit: {T_min: 278.67 K, T_max: 522.68 K, n: 46, missed: 0, AAD_P_pct: 0.64}}
  isohexane/ethanol: {g12: 725.14 + 0.28133*T, g21: 967.8 - 2.4843*T, fit: {T_min: 273.74 K, T_max: 478.68 K, n: 37, missed: 0, AAD_P_pct: 0.47}}
  isohexane/heptane: {kij: -0.0025975, fit: {T_min: 273.74 K, T_max: 503.34 K, n: 48, missed: 0, AAD_P_pct: 0.55}}
  isohexane/hexane: {kij: 0.00082305, fit: {T_min: 273.74 K, T_max: 472.27 K, n: 48, missed: 0, AAD_P_pct: 0.51}}
  isohexane/methanol: {g12: 643.57 + 1.0104*T, g21: 1581 - 4.5579*T, fit: {T_min: 273.74 K, T_max: 477.44 K, n: 34, missed: 0, AAD_P_pct: 0.62}}
  isopentane/decane: {kij: 0.087533, fit: {T_min: 259.43 K, T_max: 574.46 K, n: 41, missed: 0, AAD_P_pct: 8.4}}
  isopentane/heptane: {kij: 0.020375, fit: {T_min: 253.19 K, T_max: 503.34 K, n: 45, missed: 0, AAD_P_pct: 0.89}}
  isopentane/hexane: {kij: 0.0057221, fit: {T_min: 253.19 K, T_max: 472.27 K, n: 48, missed: 0, AAD_P_pct: 0.45}}
  isopentane/nonane: {kij: 0.0634, fit: {T_min: 253.19 K, T_max: 552.93 K, n: 42, missed: 0, AAD_P_pct: 5.3}}
  isopentane/octane: {kij: 0.040145, fit: {T_min: 253.19 K, T_max: 528.93 K, n: 45, missed: 0, AAD_P_pct: 2.5}}
  isopentane/pentane: {kij: -0.00055969, fit: {T_min: 253.19 K, T_max: 436.82 K, n: 48, missed: 0, AAD_P_pct: 0.43}}
  isopentane/toluene: {kij: 0.0099758, fit: {T_min: 253.19 K, T_max: 550.33 K, n: 43, missed: 0, AAD_P_pct: 2.6}}
  krypton/ethane: {kij: 0.0059226, fit: {T_min: 128.24 K, T_max: 283.95 K, n: 38, missed: 0, AAD_P_pct: 0.79}}
  krypton/propylene: {kij: 0.04121, fit: {T_min: 152.97 K, T_max: 338.72 K, n: 35, missed: 0, AAD_P_pct: 2.4}}
  m-xylene/decane: {kij: -0.013529, fit: {T_min: 339.29 K, T_max: 574.46 K, n: 48, missed: 0, AAD_P_pct: 0.46}}
  m-xylene/ethylbenzene: {kij: 0.00019161, fit: {T_min: 339.29 K, T_max: 573.92 K, n: 48, missed: 0, AAD_P_pct: 0.47}}
  m-xylene/o-xylene: {kij: -0.0018456, fit: {T_min: 339.29 K, T_max: 586.14 K, n: 48, missed: 0, AAD_P_pct: 0.44}}
  m-xylene/undecane: {kij: -0.020505, fit: {T_min: 339.29 K, T_max: 594.08 K, n: 47, missed: 0, AAD_P_pct: 0.8}}
  mdm/d4: {g12: 1443.7 - 3.474*T, g21: -1623.5 + 3.9018*T, fit: {T_min: 310.95 K, T_max: 545.45 K, n: 48, missed: 0, AAD_P_pct: 1.2}}
  methane/benzene: {kij: 0.064155, fit: {T_min: 278.67 K, T_max: 482.01 K, n: 22, missed: 0, AAD_P_pct: 4.6}}
  methane/butane: {kij: 0.016449, fit: {T_min: 178.55 K, T_max: 359.23 K, n: 28, missed: 0, AAD_P_pct: 4.8}}
  methane/carbon-dioxide: {kij: 0.10969, fit: {T_min: 216.59 K, T_max: 282.84 K, n: 23, missed: 0, AAD_P_pct: 1.7}}
  methane/carbonyl-sulfide: {kij: 0.020061, fit: {T_min: 159.08 K, T_max: 352.26 K, n: 34, missed: 0, AAD_P_pct: 8.8}}
  methane/cyclohexane: {kij: 0.030367, fit: {T_min: 279.47 K, T_max: 475.62 K, n: 20, missed: 0, AAD_P_pct: 3.3}}
  methane/decane: {kij: 0.052459, fit: {T_min: 259.43 K, T_max: 574.46 K, n: 25, missed: 0, AAD_P_pct: 13}}
  methane/dimethyl-ether: {g12: 219.94 - 2.5119*T, g21: 97.018 + 1.7532*T, fit: {T_min: 168.16 K, T_max: 372.35 K, n: 32, missed: 0, AAD_P_pct: 2.1}}
  methane/ethane: {kij: 0.0091555, fit: {T_min: 128.24 K, T_max: 283.95 K, n: 36, missed: 0, AAD_P_pct: 1.1}}
  methane/ethylene: {kij: 0.0053584 + 3.0469/T, fit: {T_min: 118.59 K, T_max: 262.59 K, n: 40, missed: 0, AAD_P_pct: 0.62}}
  methane/heptane: {kij: 0.055481, fit: {T_min: 227.31 K, T_max: 457.34 K, n: 25, missed: 0, AAD_P_pct: 9.1}}
  methane/hexane: {kij: 0.049761, fit: {T_min: 213.28 K, T_max: 472.27 K, n: 26, missed: 0, AAD_P_pct: 5.4}}
  methane/hydrogen-sulfide: {kij: 0.043698 + 10.943/T, fit: {T_min: 187.7 K, T_max: 346.98 K, n: 18, missed: 0, AAD_P_pct: 1.6}}
  methane/isobutane: {kij: 0.019833, fit: {T_min: 171.28 K, T_max: 344.6 K, n: 29, missed: 0, AAD_P_pct: 2.7}}
  methane/isopentane: {kij: 0.045889, fit: {T_min: 193.35 K, T_max: 389 K, n: 27, missed: 0, AAD_P_pct: 12}}
  methane/krypton: {kij: 0.000298, fit: {T_min: 115.77 K, T_max: 194.82 K, n: 48, missed: 0, AAD_P_pct: 0.28}}
  methane/neopentane: {kij: 0.0098715, fit: {T_min: 256.6 K, T_max: 378.91 K, n: 22, missed: 0, AAD_P_pct: 1.3}}
  methane/nitrous-oxide: {kij: 0.034893, fit: {T_min: 182.33 K, T_max: 287.85 K, n: 33, missed: 0, AAD_P_pct: 4.4}}
  methane/nonane: {kij: 0.020624, fit: {T_min: 249.71 K, T_max: 552.93 K, n: 25, missed: 0, AAD_P_pct: 13}}
  methane/octane: {kij: 0.063541, fit: {T_min: 238.87 K, T_max: 480.59 K, n: 24, missed: 0, AAD_P_pct: 10}}
  methane/pentane: {kij: 0.039565, fit: {T_min: 197.27 K, T_max: 396.9 K, n: 26, missed: 0, AAD_P_pct: 6.1}}
  methane/perfluorobutane: {kij: 0.25297, fit: {T_min: 162.26 K, T_max: 359.28 K, n: 22, missed: 0, AAD_P_pct: 18}}
  methane/propane: {kij: 0.016158, fit: {T_min: 155.35 K, T_max: 312.56 K, n: 32, missed: 0, AAD_P_pct: 1.2}}
  methane/propylene: {kij: -0.01782 + 7.5205/T, fit: {T_min: 152.97 K, T_max: 307.76 K, n: 33, missed: 0, AAD_P_pct: 2.3}}
  methane/sulfur-dioxide: {kij: 0.12465, fit: {T_min: 197.7 K, T_max: 400.5 K, n: 15, missed: 0, AAD_P_pct: 4.5}}
  methanol/benzene: {g12: 1032.2 - 3.115*T, g21: 410.07 + 1.293*T, fit: {T_min: 282.36 K, T_max: 522.68 K, n: 41, missed: 0, AAD_P_pct: 1.2}}
  methanol/dimethyl-carbonate: {kij: 0.064279, fit: {T_min: 282.36 K, T_max: 518.01 K, n: 48, missed: 0, AAD_P_pct: 2.4}}
  methanol/dodecane: {kij: 0.53657, fit: {T_min: 392.25 K, T_max: 612.03 K, n: 9, missed: 0, AAD_P_pct: 15}}
  methanol/ethanol: {kij: -0.07765 + 24.446/T, fit: {T_min: 282.36 K, T_max: 478.68 K, n: 48, missed: 0, AAD_P_pct: 1.6}}
  methanol/ethylbenzene: {g12: 557.54 - 2.4525*T, g21: 1022.6 + 0.068824*T, fit: {T_min: 282.36 K, T_max: 573.92 K, n: 40, missed: 0, AAD_P_pct: 2.6}}
  methanol/m-xylene: {g12: 482.35 - 2.3475*T, g21: 1202.4 - 0.13872*T, fit: {T_min: 282.36 K, T_max: 573.71 K, n: 39, missed: 0, AAD_P_pct: 2.7}}
  methanol/mm: {g12: 1047.3 - 4.1365*T, g21: 586.38 + 0.60624*T, fit: {T_min: 282.36 K, T_max: 482.39 K, n: 47, missed: 0, AAD_P_pct: 1.8}}
  methanol/toluene: {g12: 682.66 - 2.6282*T, g21: 972.77 + 0.33377*T, fit: {T_min: 282.36 K, T_max: 550.33 K, n: 40, missed: 0, AAD_P_pct: 2}}
  methanol/water: {kij: -0.1802 + 31.592/T, fit: {T_min: 282.36 K, T_max: 601.8 K, n: 42, missed: 0, AAD_P_pct: 1.8}}
  methyl-palmitate/methyl-linoleate: {kij: -0.025106, fit: {T_min: 469.89 K, T_max: 743.07 K, n: 40, missed: 0, AAD_P_pct: 3.7}}
  methyl-stearate/methyl-oleate: {kij: -0.18325 + 77.217/T, fit: {T_min: 476.42 K, T_max: 727.26 K, n: 40, missed: 0, AAD_P_pct: 4.4}}
  mm/toluene: {kij: -0.046986, fit: {T_min: 285.29 K, T_max: 550.33 K, n: 45, missed: 0, AAD_P_pct: 1.1}}
  neon/argon: {kij: 0.17882, fit: {T_min: 83.81 K, T_max: 140.14 K, n: 18, missed: 0, AAD_P_pct: 2.6}}
  neopentane/pentane: {kij: -5.8033e-05, fit: {T_min: 256.6 K, T_max: 436.82 K, n: 48, missed: 0, AAD_P_pct: 0.44}}
  nitrogen/argon: {kij: -0.0078322, fit: {T_min: 83.81 K, T_max: 140.14 K, n: 44, missed: 0, AAD_P_pct: 0.35}}
  nitrogen/butane: {kij: 0.12031, fit: {T_min: 178.55 K, T_max: 395.37 K, n: 20, missed: 0, AAD_P_pct: 6.4}}
  nitrogen/carbon-dioxide: {kij: 0.0029092, fit: {T_min: 216.59 K, T_max: 282.84 K, n: 17, missed: 0, AAD_P_pct: 3.5}}
  nitrogen/carbon-monoxide: {kij: 0.0048617, fit: {T_min: 69.41 K, T_max: 123.56 K, n: 48, missed: 0, AAD_P_pct: 0.56}}
  nitrogen/cyclohexane: {kij: 0.1461, fit: {T_min: 279.47 K, T_max: 514.85 K, n: 16, missed: 0, AAD_P_pct: 3.4}}
  nitrogen/decane: {kij: 0.21556, fit: {T_min: 259.43 K, T_max: 521.96 K, n: 20, missed: 0, AAD_P_pct: 6}}
  nitrogen/ethane: {kij: 0.052352, fit: {T_min: 128.24 K, T_max: 258 K, n: 22, missed: 0, AAD_P_pct: 7.1}}
  nitrogen/ethanol: {kij: -0.071714, fit: {T_min: 216.18 K, T_max: 478.68 K, n: 10, missed: 0, AAD_P_pct: 18}}
  nitrogen/ethylene: {kij: 0.085233, fit: {T_min: 118.59 K, T_max: 262.59 K, n: 21, missed: 0, AAD_P_pct: 7.3}}
  nitrogen/heptane: {kij: 0.27209, fit: {T_min: 227.31 K, T_max: 503.34 K, n: 14, missed: 0, AAD_P_pct: 13}}
  nitrogen/hexane: {kij: 0.20965, fit: {T_min: 213.28 K, T_max: 472.27 K, n: 17, missed: 0, AAD_P_pct: 6.5}}
  nitrogen/hydrogen-sulfide: {kij: 0.17864, fit: {T_min: 214.25 K, T_max: 346.98 K, n: 5, missed: 0, AAD_P_pct: 5.2}}
  nitrogen/isobutane: {kij: 0.11747, fit: {T_min: 171.28 K, T_max: 344.6 K, n: 22, missed: 0, AAD_P_pct: 9.7}}
  nitrogen/isopentane: {kij: 0.10758, fit: {T_min: 193.35 K, T_max: 389 K, n: 20, missed: 0, AAD_P_pct: 4.7}}
  nitrogen/methane: {kij: 0.033498, fit: {T_min: 90.69 K, T_max: 177.22 K, n: 37, missed: 0, AAD_P_pct: 0.84}}
  nitrogen/nonane: {kij: 0.23388, fit: {T_min: 249.71 K, T_max: 552.93 K, n: 20, missed: 0, AAD_P_pct: 8.7}}
  nitrogen/oxygen: {kij: -0.015788, fit: {T_min: 69.41 K, T_max: 143.78 K, n: 45, missed: 0, AAD_P_pct: 0.43}}
  nitrogen/p-xylene: {kij: 0.17778, fit: {T_min: 286.4 K, T_max: 573.04 K, n: 16, missed: 0, AAD_P_pct: 3.2}}
  nitrogen/pentane: {kij: 0.10639, fit: {T_min: 197.27 K, T_max: 396.9 K, n: 19, missed: 0, AAD_P_pct: 3.8}}
  nitrogen/propane: {kij: 0.097968, fit: {T_min: 155.35 K, T_max: 312.56 K, n: 22, missed: 0, AAD_P_pct: 6.5}}
  nitrogen/r13: {kij: -0.075697, fit: {T_min: 127.28 K, T_max: 256.08 K, n: 26, missed: 0, AAD_P_pct: 4.5}}
  nitrogen/r13i1: {kij: 0.0023189, fit: {T_min: 166.5 K, T_max: 334.99 K, n: 23, missed: 0, AAD_P_pct: 4.7}}
  nitrogen/r14: {kij: -0.0089194, fit: {T_min: 120 K, T_max: 211.48 K, n: 30, missed: 0, AAD_P_pct: 8.7}}
  nitrogen/r227ea: {kij: 0.02762, fit: {T_min: 157.46 K, T_max: 348.66 K, n: 23, missed: 0, AAD_P_pct: 7}}
  nitrous-oxide/dodecane: {kij: 0.015217, fit: {T_min: 276.4 K, T_max: 556.09 K, n: 27, missed: 0, AAD_P_pct: 3.4}}
  nitrous-oxide/r125: {g12: 1823 - 5.8045*T, g21: 1199.4 - 0.22073*T, fit: {T_min: 226.7 K, T_max: 315.43 K, n: 6, missed: 0, AAD_P_pct: 1.2}}
  nonane/decane: {kij: -0.0048631, fit: {T_min: 327 K, T_max: 574.46 K, n: 48, missed: 0, AAD_P_pct: 0.82}}
  nonane/ethylbenzene: {kij: -0.0025415, fit: {T_min: 327 K, T_max: 573.92 K, n: 48, missed: 0, AAD_P_pct: 0.65}}
  nonane/m-xylene: {kij: 0.0080349, fit: {T_min: 327 K, T_max: 573.71 K, n: 48, missed: 0, AAD_P_pct: 0.47}}
  nonane/o-xylene: {kij: -0.0088134, fit: {T_min: 327 K, T_max: 586.14 K, n: 47, missed: 0, AAD_P_pct: 0.55}}
  nonane/p-xylene: {kij: -0.013757, fit: {T_min: 327 K, T_max: 573.04 K, n: 47, missed: 0, AAD_P_pct: 0.98}}
  novec649/pentane: {kij: 0.16121 - 14.558/T, fit: {T_min: 243 K, T_max: 436.82 K, n: 39, missed: 0, AAD_P_pct: 1}}
  o-xylene/undecane: {kij: -0.025738, fit: {T_min: 346.64 K, T_max: 594.08 K, n: 47, missed: 0, AAD_P_pct: 1.1}}
  octane/decane: {kij: -0.0084583, fit: {T_min: 312.81 K, T_max: 574.46 K, n: 47, missed: 0, AAD_P_pct: 0.7}}
  octane/dodecane: {kij: -0.011581, fit: {T_min: 312.81 K, T_max: 612.03 K, n: 44, missed: 0, AAD_P_pct: 1.1}}
  octane/ethylbenzene: {kij: -0.00067958, fit: {T_min: 312.81 K, T_max: 573.92 K, n: 48, missed: 0, AAD_P_pct: 0.65}}
  octane/m-xylene: {kij: -0.0095699, fit: {T_min: 312.81 K, T_max: 573.71 K, n: 45, missed: 0, AAD_P_pct: 0.48}}
  octane/nonane: {kij: -0.0028759, fit: {T_min: 312.81 K, T_max: 552.93 K, n: 48, missed: 0, AAD_P_pct: 0.71}}
  octane/o-xylene: {kij: -0.016351, fit: {T_min: 312.81 K, T_max: 586.14 K, n: 47, missed: 0, AAD_P_pct: 0.56}}
  octane/p-xylene: {kij: 0.00085045, fit: {T_min: 312.81 K, T_max: 573.04 K, n: 47, missed: 0, AAD_P_pct: 0.62}}
  octane/toluene: {kij: 0.00094265, fit: {T_min: 312.81 K, T_max: 550.33 K, n: 48, missed: 0, AAD_P_pct: 0.55}}
  oxygen/carbon-dioxide: {kij: 0.11844, fit: {T_min: 216.59 K, T_max: 282.84 K, n: 19, missed: 0, AAD_P_pct: 4.7}}
  oxygen/krypton: {kij: 0.02427, fit: {T_min: 115.77 K, T_max: 194.82 K, n: 39, missed: 0, AAD_P_pct: 0.46}}
  oxygen/methane: {kij: 0.07442, fit: {T_min: 90.69 K, T_max: 177.22 K, n: 43, missed: 0, AAD_P_pct: 1.6}}
  oxygen/methanol: {kij: -0.032012, fit: {T_min: 215.62 K, T_max: 477.44 K, n: 13, missed: 0, AAD_P_pct: 24}}
  oxygen/sulfur-dioxide: {kij: 0.22355, fit: {T_min: 231.5 K, T_max: 400.5 K, n: 13, missed: 0, AAD_P_pct: 12}}
  p-xylene/decane: {kij: -0.0097623, fit: {T_min: 338.89 K, T_max: 574.46 K, n: 47, missed: 0, AAD_P_pct: 0.6}}
  p-xylene/ethylbenzene: {kij: 0.00040579, fit: {T_min: 338.89 K, T_max: 573.92 K, n: 48, missed: 0, AAD_P_pct: 0.58}}
  p-xylene/undecane: {kij: -0.045527 + 9.9339/T, fit: {T_min: 338.89 K, T_max: 594.08 K, n: 48, missed: 0, AAD_P_pct: 0.83}}
  pentane/acetone: {g12: 479.35 + 0.092977*T, g21: 599.08 - 1.3618*T, fit: {T_min: 258.33 K, T_max: 472.53 K, n: 45, missed: 0, AAD_P_pct: 0.19}}
  pentane/benzene: {kij: 0.015185, fit: {T_min: 278.67 K, T_max: 522.68 K, n: 45, missed: 0, AAD_P_pct: 0.43}}
  pentane/cyclohexane: {kij: -0.00067952, fit: {T_min: 279.47 K, T_max: 514.85 K, n: 45, missed: 0, AAD_P_pct: 0.51}}
  pentane/decane: {kij: -0.0013503, fit: {T_min: 259.43 K, T_max: 574.46 K, n: 40, missed: 0, AAD_P_pct: 2.7}}
  pentane/heptane: {kij: 0.012551, fit: {T_min: 258.33 K, T_max: 503.34 K, n: 46, missed: 0, AAD_P_pct: 0.48}}
  pentane/hexane: {kij: 0.0020959, fit: {T_min: 258.33 K, T_max: 472.27 K, n: 48, missed: 0, AAD_P_pct: 0.48}}
  pentane/nonane: {kij: -0.12729, fit: {T_min: 258.33 K, T_max: 552.93 K, n: 38, missed: 0, AAD_P_pct: 9.9}}
  pentane/octane: {kij: -0.02269 + 7.2709/T, fit: {T_min: 258.33 K, T_max: 528.93 K, n: 44, missed: 0, AAD_P_pct: 0.64}}
  pentane/r141b: {kij: 0.049089 - 6.9667/T, fit: {T_min: 258.33 K, T_max: 444.08 K, n: 48, missed: 0, AAD_P_pct: 0.78}}
  pentane/toluene: {kij: 0.015676, fit: {T_min: 258.33 K, T_max: 550.33 K, n: 43, missed: 0, AAD_P_pct: 0.41}}
  perfluorobutane/1-butene: {kij: 0.27567 - 28.604/T, fit: {T_min: 212.48 K, T_max: 389.94 K, n: 26, missed: 0, AAD_P_pct: 1.8}}
  perfluorobutane/dimethyl-ether: {g12: 608.32 - 0.29684*T, g21: 860.65 - 1.8611*T, fit: {T_min: 212.48 K, T_max: 372.35 K, n: 31, missed: 0, AAD_P_pct: 1.3}}
  perfluorobutane/r365mfc: {kij: 0.1367 - 11.48/T, fit: {T_min: 239 K, T_max: 427.8 K, n: 44, missed: 0, AAD_P_pct: 0.72}}
  perfluoropentane/pentane: {kij: 0.18566 - 14.854/T, fit: {T_min: 231.55 K, T_max: 436.82 K, n: 33, missed: 0, AAD_P_pct: 0.91}}
  propane/ammonia: {g12: 6.6796*T - 0.012898*T^2, g21: 6.1551*T - 0.014251*T^2, fit: {T_min: 261.35 K, T_max: 377.17 K, n: 11, missed: 0, AAD_P_pct: 1.5}}
  propane/benzene: {kij: 0.03217, fit: {T_min: 278.67 K, T_max: 522.68 K, n: 37, missed: 0, AAD_P_pct: 2.5}}
  propane/butane: {kij: -0.0019304, fit: {T_min: 203.44 K, T_max: 395.37 K, n: 46, missed: 0, AAD_P_pct: 0.4}}
  propane/carbonyl-sulfide: {kij: -0.0099843, fit: {T_min: 203.44 K, T_max: 352.26 K, n: 48, missed: 0, AAD_P_pct: 0.73}}
  propane/cyclohexane: {kij: -0.010124 + 8.1583/T, fit: {T_min: 279.47 K, T_max: 514.85 K, n: 36, missed: 0, AAD_P_pct: 0.29}}
  propane/cyclopropane: {kij: 0.017661, fit: {T_min: 273 K, T_max: 370.78 K, n: 47, missed: 0, AAD_P_pct: 0.35}}
  propane/decane: {kij: -0.057703 + 22.24/T, fit: {T_min: 259.43 K, T_max: 521.96 K, n: 35, missed: 0, AAD_P_pct: 1.2}}
  propane/dimethyl-ether: {kij: 0.065035 - 4.8194/T, fit: {T_min: 203.44 K, T_max: 372.35 K, n: 48, missed: 0, AAD_P_pct: 0.62}}
  propane/heptane: {kij: -0.017376 + 13.308/T, fit: {T_min: 227.31 K, T_max: 503.34 K, n: 37, missed: 0, AAD_P_pct: 2.1}}
  propane/hexane: {kij: 0.030765, fit: {T_min: 213.28 K, T_max: 472.27 K, n: 40, missed: 0, AAD_P_pct: 2.7}}
  propane/hydrogen-sulfide: {g12: 449.33 - 0.1984*T, g21: 169.52 - 0.60578*T, fit: {T_min: 203.44 K, T_max: 346.98 K, n: 48, missed: 0, AAD_P_pct: 0.17}}
  propane/isobutane: {kij: -0.0037375, fit: {T_min: 203.44 K, T_max: 379.26 K, n: 46, missed: 0, AAD_P_pct: 0.5}}
  propane/isobutene: {kij: 0.018011, fit: {T_min: 203.44 K, T_max: 388.82 K, n: 47, missed: 0, AAD_P_pct: 1.5}}
  propane/isohexane: {kij: 0.0092974, fit: {T_min: 209.03 K, T_max: 462.86 K, n: 40, missed: 0, AAD_P_pct: 0.43}}
  propane/isopentane: {kij: 0.026512, fit: {T_min: 203.44 K, T_max: 428.13 K, n: 44, missed: 0, AAD_P_pct: 1.3}}
  propane/m-xylene: {kij: 0.031767, fit: {T_min: 259.09 K, T_max: 573.71 K, n: 36, missed: 0, AAD_P_pct: 1.7}}
  propane/methyl-palmitate: {kij: 0.86741, fit: {T_min: 381.28 K, T_max: 702.15 K, n: 5, missed: 2, AAD_P_pct: 18}}
  propane/neopentane: {kij: -0.07979, fit: {T_min: 256.6 K, T_max: 403.38 K, n: 41, missed: 0, AAD_P_pct: 1.1}}
  propane/nonane: {kij: -0.10956 + 30.103/T, fit: {T_min: 249.71 K, T_max: 552.93 K, n: 35, missed: 0, AAD_P_pct: 4.2}}
  propane/octane: {kij: -0.0067169 + 17.52/T, fit: {T_min: 238.87 K, T_max: 528.93 K, n: 38, missed: 0, AAD_P_pct: 3.8}}
  propane/pentane: {kij: 0.024375, fit: {T_min: 203.44 K, T_max: 436.82 K, n: 42, missed: 0, AAD_P_pct: 1}}
  propane/perfluorobutane: {kij: 0.14489, fit: {T_min: 203.44 K, T_max: 359.28 K, n: 44, missed: 0, AAD_P_pct: 3.8}}
  propane/r113: {kij: 0.019662 + 2.9089/T, fit: {T_min: 236.93 K, T_max: 453.11 K, n: 42, missed: 0, AAD_P_pct: 0.32}}
  propane/r114: {kij: 0.044958, fit: {T_min: 273.15 K, T_max: 391.17 K, n: 46, missed: 0, AAD_P_pct: 0.55}}
  propane/r1234zee: {kij: 0.12585 - 5.2232/T, fit: {T_min: 203.44 K, T_max: 355.74 K, n: 48, missed: 0, AAD_P_pct: 0.28}}
  propane/r1234zez: {g12: 430.53 - 1.3962*T, g21: 456.05 + 0.17718*T, fit: {T_min: 273 K, T_max: 393.64 K, n: 44, missed: 0, AAD_P_pct: 0.24}}
  propane/r1243zf: {kij: 0.10256 - 5.1301/T, fit: {T_min: 203.44 K, T_max: 350.54 K, n: 48, missed: 0, AAD_P_pct: 0.5}}
  propane/r1336mzze: {g12: 329 - 1.6417*T, g21: 554.01 + 0.076106*T, fit: {T_min: 203.44 K, T_max: 375.28 K, n: 48, missed: 0, AAD_P_pct: 0.66}}
  propane/r134a: {kij: 0.18816 - 6.484/T, fit: {T_min: 203.44 K, T_max: 348.02 K, n: 44, missed: 0, AAD_P_pct: 0.39}}
  propane/r13i1: {kij: 0.018937, fit: {T_min: 203.44 K, T_max: 368.69 K, n: 48, missed: 0, AAD_P_pct: 0.57}}
  propane/r152a: {kij: 0.15126 - 7.4539/T, fit: {T_min: 203.44 K, T_max: 359.36 K, n: 48, missed: 0, AAD_P_pct: 1.1}}
  propane/r227ea: {kij: 0.12983, fit: {T_min: 203.44 K, T_max: 348.66 K, n: 47, missed: 0, AAD_P_pct: 1.4}}
  propane/r236ea: {kij: 0.15335, fit: {T_min: 243 K, T_max: 383.54 K, n: 44, missed: 0, AAD_P_pct: 1.1}}
  propane/r236fa: {kij: 0.15344, fit: {T_min: 203.44 K, T_max: 370.21 K, n: 41, missed: 0, AAD_P_pct: 1.5}}
  propane/r245fa: {kij: 0.17399 - 3.6314/T, fit: {T_min: 203.44 K, T_max: 397.12 K, n: 36, missed: 0, AAD_P_pct: 1.1}}
  propane/rc318: {kij: 0.12463, fit: {T_min: 233.35 K, T_max: 361.19 K, n: 48, missed: 0, AAD_P_pct: 1.1}}
  propane/sulfur-dioxide: {kij: 0.20419 - 18.799/T, fit: {T_min: 236.28 K, T_max: 400.5 K, n: 25, missed: 0, AAD_P_pct: 2.4}}
  propane/toluene: {kij: 0.02333 + 5.9582/T, fit: {T_min: 248.53 K, T_max: 550.33 K, n: 37, missed: 0, AAD_P_pct: 0.75}}
  propylene/1-butene: {kij: -0.0011694, fit: {T_min: 200.32 K, T_max: 389.94 K, n: 46, missed: 0, AAD_P_pct: 0.51}}
  propylene/acetone: {g12: 306.71 + 0.37472*T, g21: 323.39 - 0.82447*T, fit: {T_min: 213.4 K, T_max: 472.53 K, n: 42, missed: 0, AAD_P_pct: 1.7}}
  propylene/ammonia: {g12: 683.18 - 0.22288*T, g21: 1208.5 - 3.0439*T, fit: {T_min: 229.79 K, T_max: 377.17 K, n: 25, missed: 0, AAD_P_pct: 0.71}}
  propylene/benzene: {kij: -0.00036338 + 10.022/T, fit: {T_min: 278.67 K, T_max: 522.68 K, n: 37, missed: 0, AAD_P_pct: 0.88}}
  propylene/cyclohexane: {kij: -0.001951 + 7.1271/T, fit: {T_min: 279.47 K, T_max: 514.85 K, n: 35, missed: 0, AAD_P_pct: 0.94}}
  propylene/decane: {kij: -0.058756, fit: {T_min: 259.43 K, T_max: 521.96 K, n: 35, missed: 0, AAD_P_pct: 6}}
  propylene/dimethyl-ether: {kij: 0.027312 - 3.4645/T, fit: {T_min: 200.32 K, T_max: 372.35 K, n: 47, missed: 0, AAD_P_pct: 0.57}}
  propylene/heptane: {kij: 0.021403, fit: {T_min: 227.31 K, T_max: 503.34 K, n: 38, missed: 0, AAD_P_pct: 4.6}}
  propylene/hexane: {kij: 0.026637, fit: {T_min: 213.28 K, T_max: 472.27 K, n: 39, missed: 0, AAD_P_pct: 7.3}}
  propylene/isobutane: {kij: -0.014296, fit: {T_min: 200.32 K, T_max: 379.26 K, n: 45, missed: 0, AAD_P_pct: 4.6}}
  propylene/m-xylene: {kij: 0.021039, fit: {T_min: 259.09 K, T_max: 573.71 K, n: 38, missed: 0, AAD_P_pct: 1.1}}
  propylene/nonane: {kij: 0.0318, fit: {T_min: 249.71 K, T_max: 502.39 K, n: 37, missed: 0, AAD_P_pct: 4}}
  propylene/p-xylene: {kij: 0.025621, fit: {T_min: 286.4 K, T_max: 525.26 K, n: 37, missed: 0, AAD_P_pct: 2.5}}
  propylene/propane: {kij: 0.0073848, fit: {T_min: 200.32 K, T_max: 344 K, n: 48, missed: 0, AAD_P_pct: 0.43}}
  propylene/r114: {kij: 0.052654, fit: {T_min: 273.15 K, T_max: 391.17 K, n: 45, missed: 0, AAD_P_pct: 0.42}}
  propylene/r12: {kij: 0.034125 - 4.207/T, fit: {T_min: 200.32 K, T_max: 358.16 K, n: 48, missed: 0, AAD_P_pct: 0.46}}
  propylene/r134a: {kij: 0.12902 - 6.0871/T, fit: {T_min: 200.32 K, T_max: 348.02 K, n: 48, missed: 0, AAD_P_pct: 0.41}}
  propylene/r142b: {kij: 0.022553, fit: {T_min: 200.32 K, T_max: 381.54 K, n: 47, missed: 0, AAD_P_pct: 0.91}}
  propylene/r152a: {kij: 0.1043 - 4.969/T, fit: {T_min: 200.32 K, T_max: 359.36 K, n: 48, missed: 0, AAD_P_pct: 0.88}}
  propylene/r22: {kij: 0.054478 - 6.1871/T, fit: {T_min: 200.32 K, T_max: 343.44 K, n: 48, missed: 0, AAD_P_pct: 0.38}}
  propyne/ammonia: {kij: 0.028336, fit: {T_min: 273 K, T_max: 377.17 K, n: 47, missed: 0, AAD_P_pct: 1.2}}
  r113/acetone: {kij: 0.0554, fit: {T_min: 267.97 K, T_max: 472.53 K, n: 48, missed: 0, AAD_P_pct: 1.5}}
  r113/benzene: {kij: 0.04208 - 7.3091/T, fit: {T_min: 278.67 K, T_max: 522.68 K, n: 46, missed: 0, AAD_P_pct: 0.59}}
  r113/ethanol: {g12: 863.95 - 0.31227*T, g21: 946.48 - 1.9075*T, fit: {T_min: 267.97 K, T_max: 478.68 K, n: 33, missed: 0, AAD_P_pct: 0.59}}
  r113/heptane: {kij: 0.046023 - 7.0774/T, fit: {T_min: 267.97 K, T_max: 503.34 K, n: 48, missed: 0, AAD_P_pct: 0.58}}
  r113/hexane: {kij: 0.047852 - 7.9933/T, fit: {T_min: 267.97 K, T_max: 472.27 K, n: 48, missed: 0, AAD_P_pct: 0.52}}
  r1132e/r1234yf: {kij: -0.015404, fit: {T_min: 240 K, T_max: 342.1 K, n: 47, missed: 0, AAD_P_pct: 2.1}}
  r1132e/r32: {kij: -0.035403, fit: {T_min: 240 K, T_max: 326.67 K, n: 48, missed: 0, AAD_P_pct: 4.4}}
  r114/benzene: {kij: 0.04962, fit: {T_min: 278.67 K, T_max: 522.68 K, n: 42, missed: 0, AAD_P_pct: 0.4}}
  r114/ethanol: {g12: 1342 - 0.28802*T, g21: 755.19 - 2.3653*T, fit: {T_min: 273.15 K, T_max: 478.68 K, n: 28, missed: 0, AAD_P_pct: 3.5}}
  r114/heptane: {kij: 0.062451 - 3.6282/T, fit: {T_min: 273.15 K, T_max: 503.34 K, n: 43, missed: 0, AAD_P_pct: 0.52}}
  r114/hexane: {kij: 0.065612 - 4.8093/T, fit: {T_min: 273.15 K, T_max: 472.27 K, n: 45, missed: 0, AAD_P_pct: 0.37}}
  r114/pentane: {kij: 0.051466, fit: {T_min: 273.15 K, T_max: 436.82 K, n: 46, missed: 0, AAD_P_pct: 0.34}}
  r114/r113: {kij: -0.00057671, fit: {T_min: 273.15 K, T_max: 453.11 K, n: 45, missed: 0, AAD_P_pct: 0.4}}
  r115/propane: {kij: 0.069764, fit: {T_min: 194.21 K, T_max: 344 K, n: 48, missed: 0, AAD_P_pct: 1.2}}
  r115/propylene: {kij: 0.096472 - 5.9508/T, fit: {T_min: 194.21 K, T_max: 338.72 K, n: 48, missed: 0, AAD_P_pct: 0.45}}
  r115/r114: {kij: -0.055716 + 10.102/T, fit: {T_min: 273.15 K, T_max: 391.17 K, n: 42, missed: 0, AAD_P_pct: 0.2}}
  r115/r22: {g12: 3.4582*T - 0.0052656*T^2, g21: -0.48352*T - 0.0016213*T^2, fit: {T_min: 194.21 K, T_max: 343.44 K, n: 48, missed: 0, AAD_P_pct: 0.21}}
  r116/butane: {kij: 0.16217, fit: {T_min: 178.55 K, T_max: 395.37 K, n: 27, missed: 0, AAD_P_pct: 3.9}}
  r116/carbon-dioxide: {kij: 0.080296, fit: {T_min: 216.59 K, T_max: 282.84 K, n: 44, missed: 0, AAD_P_pct: 1.4}}
  r116/ethane: {kij: 0.14669 - 3.6371/T, fit: {T_min: 173.1 K, T_max: 283.95 K, n: 46, missed: 0, AAD_P_pct: 0.49}}
  r116/pentane: {kij: 0.26, fit: {T_min: 237.2 K, T_max: 436.82 K, n: 12, missed: 0, AAD_P_pct: 7.3}}
  r116/propane: {kij: 0.16792 - 5.2047/T, fit: {T_min: 173.1 K, T_max: 344 K, n: 35, missed: 0, AAD_P_pct: 1.4}}
  r116/propylene: {kij: 0.18411 - 7.9265/T, fit: {T_min: 173.1 K, T_max: 338.72 K, n: 32, missed: 0, AAD_P_pct: 0.57}}
  r116/r134a: {g12: 378.9 - 0.18502*T, g21: 424.3 - 1.1004*T, fit: {T_min: 173.1 K, T_max: 348.02 K, n: 38, missed: 0, AAD_P_pct: 0.89}}
  r116/r143a: {g12: 307.73 - 0.01591*T, g21: 255.49 - 0.78759*T, fit: {T_min: 173.1 K, T_max: 321.65 K, n: 44, missed: 0, AAD_P_pct: 0.28}}
  r116/r22: {g12: 398.15 - 0.37862*T, g21: 395.41 - 0.85002*T, fit: {T_min: 173.1 K, T_max: 343.44 K, n: 38, missed: 0, AAD_P_pct: 0.66}}
  r116/r23: {g12: 312.38 + 0.057012*T, g21: 402.81 - 1.5069*T, fit: {T_min: 173.1 K, T_max: 278.34 K, n: 48, missed: 0, AAD_P_pct: 0.11}}
  r116/r32: {g12: 588.6 - 0.083257*T, g21: 964.74 - 2.821*T, fit: {T_min: 173.1 K, T_max: 326.67 K, n: 22, missed: 0, AAD_P_pct: 0.9}}
  r12/cyclohexane: {kij: 0.047599, fit: {T_min: 279.47 K, T_max: 514.85 K, n: 40, missed: 0, AAD_P_pct: 7.8}}
  r12/diethyl-ether: {kij: -0.015877, fit: {T_min: 270 K, T_max: 435.15 K, n: 43, missed: 0, AAD_P_pct: 1.4}}
  r12/heptane: {kij: 0.035161, fit: {T_min: 227.31 K, T_max: 503.34 K, n: 40, missed: 0, AAD_P_pct: 3.2}}
  r12/octane: {kij: 0.034383, fit: {T_min: 238.87 K, T_max: 528.93 K, n: 39, missed: 0, AAD_P_pct: 1.7}}
  r12/pentane: {kij: 0.016708, fit: {T_min: 211.82 K, T_max: 436.82 K, n: 44, missed: 0, AAD_P_pct: 0.75}}
  r12/r114: {kij: 0.019618, fit: {T_min: 273.15 K, T_max: 391.17 K, n: 48, missed: 0, AAD_P_pct: 0.58}}
  r12/r11: {kij: 0.0077225, fit: {T_min: 211.82 K, T_max: 438.13 K, n: 44, missed: 0, AAD_P_pct: 1.7}}
  r12/r142b: {g12: 2.1486*T - 0.002618*T^2, g21: -0.36445*T - 0.00047128*T^2, fit: {T_min: 211.82 K, T_max: 381.54 K, n: 48, missed: 0, AAD_P_pct: 0.4}}
  r12/r152a: {g12: 2.3628*T - 0.0023771*T^2, g21: 0.88351*T - 0.0040006*T^2, fit: {T_min: 211.82 K, T_max: 359.36 K, n: 48, missed: 0, AAD_P_pct: 0.37}}
  r12/rc318: {kij: 0.039578, fit: {T_min: 233.35 K, T_max: 361.19 K, n: 48, missed: 0, AAD_P_pct: 1}}
  r123/water: {g12: 11.436*T - 0.012179*T^2, g21: -1.7996*T - 0.0046651*T^2, fit: {T_min: 273.16 K, T_max: 601.8 K, n: 25, missed: 0, AAD_P_pct: 2.8}}
  r1234yf/ammonia: {g12: 423.9 + 1.5239*T, g21: 1128 - 4.6722*T, fit: {T_min: 202.32 K, T_max: 377.17 K, n: 32, missed: 0, AAD_P_pct: 0.64}}
  r1234yf/butane: {kij: 0.12316 - 6.6969/T, fit: {T_min: 202.32 K, T_max: 395.37 K, n: 44, missed: 0, AAD_P_pct: 0.23}}
  r1234yf/isobutane: {kij: 0.12708 - 8.7432/T, fit: {T_min: 202.32 K, T_max: 379.26 K, n: 45, missed: 0, AAD_P_pct: 0.94}}
  r1234yf/propane: {kij: 0.10554 - 4.4582/T, fit: {T_min: 202.32 K, T_max: 344 K, n: 48, missed: 0, AAD_P_pct: 0.51}}
  r1234yf/r1233zde: {kij: 0.026835, fit: {T_min: 202.32 K, T_max: 408.14 K, n: 45, missed: 0, AAD_P_pct: 0.59}}
  r1234yf/r1234zee: {kij: 0.00077767, fit: {T_min: 202.32 K, T_max: 355.74 K, n: 48, missed: 0, AAD_P_pct: 0.54}}
  r1234yf/r1243zf: {kij: 0.0072665, fit: {T_min: 202.32 K, T_max: 350.54 K, n: 48, missed: 0, AAD_P_pct: 0.37}}
  r1234yf/r134a: {kij: 0.01638, fit: {T_min: 202.32 K, T_max: 348.02 K, n: 48, missed: 0, AAD_P_pct: 0.51}}
  r1234yf/r152a: {kij: 0.034134 - 4.7243/T, fit: {T_min: 202.32 K, T_max: 359.36 K, n: 48, missed: 0, AAD_P_pct: 0.43}}
  r1234yf/r161: {kij: -0.00021959, fit: {T_min: 202.32 K, T_max: 348.98 K, n: 48, missed: 0, AAD_P_pct: 0.4}}
  r1234yf/r227ea: {kij: -0.00074231, fit: {T_min: 202.32 K, T_max: 348.66 K, n: 48, missed: 0, AAD_P_pct: 0.61}}
  r1234zee/isobutane: {kij: 0.12485 - 5.5742/T, fit: {T_min: 210.38 K, T_max: 379.26 K, n: 48, missed: 0, AAD_P_pct: 0.56}}
  r1234zee/pentane: {kij: 0.13996 - 10.71/T, fit: {T_min: 210.38 K, T_max: 436.82 K, n: 44, missed: 0, AAD_P_pct: 0.75}}
  r1234zee/r1336mzze: {kij: 0.024903 - 4.8129/T, fit: {T_min: 210.38 K, T_max: 375.28 K, n: 48, missed: 0, AAD_P_pct: 0.63}}
  r1234zee/r13i1: {kij: 0.065956 - 4.3963/T, fit: {T_min: 210.38 K, T_max: 368.69 K, n: 48, missed: 0, AAD_P_pct: 0.27}}
  r1234zee/r152a: {kij: 0.0034236, fit: {T_min: 210.38 K, T_max: 359.36 K, n: 47, missed: 0, AAD_P_pct: 0.6}}
  r1234zee/r245fa: {kij: 0.004886, fit: {T_min: 210.38 K, T_max: 397.12 K, n: 47, missed: 0, AAD_P_pct: 1.1}}
  r124/r142b: {kij: -0.0099604, fit: {T_min: 217.49 K, T_max: 381.54 K, n: 48, missed: 0, AAD_P_pct: 0.69}}
  r1243zf/isobutane: {kij: 0.11947 - 9.9134/T, fit: {T_min: 207.31 K, T_max: 379.26 K, n: 47, missed: 0, AAD_P_pct: 0.75}}
  r1243zf/r1234zee: {kij: 0.0078709, fit: {T_min: 207.31 K, T_max: 355.74 K, n: 48, missed: 0, AAD_P_pct: 0.41}}
  r1243zf/r152a: {kij: 0.021899 - 4.9245/T, fit: {T_min: 207.31 K, T_max: 359.36 K, n: 48, missed: 0, AAD_P_pct: 0.33}}
  r125/ammonia: {kij: -0.11226, fit: {T_min: 195.5 K, T_max: 377.17 K, n: 45, missed: 0, AAD_P_pct: 3.1}}
  r125/butane: {kij: 0.18809 - 11.083/T, fit: {T_min: 186.55 K, T_max: 395.37 K, n: 38, missed: 0, AAD_P_pct: 0.45}}
  r125/cyclopropane: {kij: 0.10181, fit: {T_min: 273 K, T_max: 370.78 K, n: 39, missed: 0, AAD_P_pct: 0.43}}
  r125/dimethyl-ether: {g12: -776.99 + 4.2079*T, g21: 151.36 - 2.2868*T, fit: {T_min: 186.55 K, T_max: 372.35 K, n: 43, missed: 0, AAD_P_pct: 0.53}}
  r125/ethanol: {g12: 2.8129*T - 0.00663*T^2, g21: -0.91966*T + 0.0038554*T^2, fit: {T_min: 216.18 K, T_max: 478.68 K, n: 40, missed: 0, AAD_P_pct: 0.86}}
  r125/hfe143m: {kij: -0.0058649, fit: {T_min: 240 K, T_max: 351.46 K, n: 47, missed: 0, AAD_P_pct: 0.33}}
  r125/isobutane: {kij: 0.19162 - 14.169/T, fit: {T_min: 186.55 K, T_max: 379.26 K, n: 41, missed: 0, AAD_P_pct: 1.5}}
  r125/propane: {kij: 0.18484 - 10.082/T, fit: {T_min: 186.55 K, T_max: 344 K, n: 40, missed: 0, AAD_P_pct: 0.48}}
  r125/propylene: {kij: 0.12685 - 7.8493/T, fit: {T_min: 186.55 K, T_max: 338.72 K, n: 48, missed: 0, AAD_P_pct: 0.61}}
  r125/r115: {kij: 0.088011 - 7.1765/T, fit: {T_min: 186.55 K, T_max: 328.38 K, n: 48, missed: 0, AAD_P_pct: 0.53}}
  r125/r1234yf: {kij: 0.019649 - 4.5993/T, fit: {T_min: 186.55 K, T_max: 342.1 K, n: 48, missed: 0, AAD_P_pct: 0.53}}
  r125/r1234zee: {kij: 0.0010554, fit: {T_min: 186.55 K, T_max: 355.74 K, n: 48, missed: 0, AAD_P_pct: 0.72}}
  r125/r1243zf: {kij: -0.0010642, fit: {T_min: 186.55 K, T_max: 350.54 K, n: 48, missed: 0, AAD_P_pct: 0.75}}
  r125/r134a: {kij: 0.028601 - 7.36/T, fit: {T_min: 186.55 K, T_max: 348.02 K, n: 48, missed: 0, AAD_P_pct: 0.56}}
  r125/r13i1: {g12: 0.25947*T - 0.0015387*T^2, g21: 1.6594*T - 0.0022654*T^2, fit: {T_min: 186.55 K, T_max: 368.69 K, n: 45, missed: 0, AAD_P_pct: 0.31}}
  r125/r143a: {kij: -0.013219, fit: {T_min: 186.55 K, T_max: 321.65 K, n: 48, missed: 0, AAD_P_pct: 0.51}}
  r125/r152a: {kij: -0.014361, fit: {T_min: 186.55 K, T_max: 359.36 K, n: 46, missed: 0, AAD_P_pct: 1.1}}
  r125/r161: {g12: 624.53 - 0.20808*T, g21: -234.49 - 0.57165*T, fit: {T_min: 186.55 K, T_max: 348.98 K, n: 47, missed: 0, AAD_P_pct: 0.44}}
  r125/r227ea: {kij: 0.01855 - 4.4376/T, fit: {T_min: 186.55 K, T_max: 348.66 K, n: 48, missed: 0, AAD_P_pct: 0.59}}
  r125/r236ea: {kij: 0.0056119, fit: {T_min: 243 K, T_max: 383.54 K, n: 43, missed: 0, AAD_P_pct: 0.25}}
  r125/r236fa: {kij: 0.00038975, fit: {T_min: 186.55 K, T_max: 370.21 K, n: 45, missed: 0, AAD_P_pct: 0.52}}
  r125/r245fa: {kij: 0.0055062, fit: {T_min: 186.55 K, T_max: 397.12 K, n: 43, missed: 0, AAD_P_pct: 0.76}}
  r125/r32: {kij: 0.023217 - 6.4117/T, fit: {T_min: 186.55 K, T_max: 326.67 K, n: 44, missed: 0, AAD_P_pct: 0.52}}
  r13/butane: {kij: 0.069864, fit: {T_min: 178.55 K, T_max: 395.37 K, n: 42, missed: 0, AAD_P_pct: 2.4}}
  r13/isobutane: {kij: 0.079025 - 3.6358/T, fit: {T_min: 171.28 K, T_max: 379.26 K, n: 42, missed: 0, AAD_P_pct: 1.3}}
  r13/propylene: {kij: 0.07424 - 3.5668/T, fit: {T_min: 166.68 K, T_max: 338.72 K, n: 45, missed: 0, AAD_P_pct: 0.45}}
  r13/r113: {kij: 0.034419, fit: {T_min: 236.93 K, T_max: 453.11 K, n: 35, missed: 0, AAD_P_pct: 1.8}}
  r13/r11: {kij: 0.033352, fit: {T_min: 197.87 K, T_max: 438.13 K, n: 38, missed: 0, AAD_P_pct: 0.99}}
  r13/r12: {kij: 0.051641, fit: {T_min: 166.68 K, T_max: 358.16 K, n: 43, missed: 0, AAD_P_pct: 1.4}}
  r1336mzzz/r1130e: {g12: 1.6246*T - 0.00055912*T^2, g21: 1.5805*T - 0.0040881*T^2, fit: {T_min: 244.47 K, T_max: 479.59 K, n: 43, missed: 0, AAD_P_pct: 0.87}}
  r134a/ammonia: {g12: 290.79 + 1.4273*T, g21: 535.05 - 3.0724*T, fit: {T_min: 205.82 K, T_max: 377.17 K, n: 41, missed: 0, AAD_P_pct: 0.33}}
  r134a/butane: {g12: 623.38 - 1.119*T, g21: 546.51 - 0.41889*T, fit: {T_min: 205.82 K, T_max: 395.37 K, n: 39, missed: 0, AAD_P_pct: 0.59}}
  r134a/cyclopropane: {kij: 0.12044, fit: {T_min: 273 K, T_max: 370.78 K, n: 44, missed: 0, AAD_P_pct: 0.35}}
  r134a/dimethyl-ether: {kij: -0.03632, fit: {T_min: 205.82 K, T_max: 372.35 K, n: 47, missed: 0, AAD_P_pct: 0.65}}
  r134a/ethanol: {g12: 1298.9 - 0.84966*T, g21: 365.57 - 1.197*T, fit: {T_min: 216.18 K, T_max: 478.68 K, n: 29, missed: 0, AAD_P_pct: 4.1}}
  r134a/hfe143m: {kij: 0.0056898, fit: {T_min: 240 K, T_max: 351.46 K, n: 48, missed: 0, AAD_P_pct: 0.26}}
  r134a/isobutane: {kij: 0.19578 - 11.234/T, fit: {T_min: 205.82 K, T_max: 379.26 K, n: 40, missed: 0, AAD_P_pct: 0.97}}
  r134a/methanol: {kij: 0.028163 - 21.013/T, fit: {T_min: 215.62 K, T_max: 477.44 K, n: 42, missed: 0, AAD_P_pct: 1.1}}
  r134a/r1233zde: {g12: 242.39 - 1.0801*T, g21: 35.059 + 0.7891*T, fit: {T_min: 205.82 K, T_max: 408.14 K, n: 46, missed: 0, AAD_P_pct: 0.31}}
  r134a/r1234zee: {kij: 0.014066, fit: {T_min: 205.82 K, T_max: 355.74 K, n: 48, missed: 0, AAD_P_pct: 0.56}}
  r134a/r123: {kij: 0.048625 - 3.8228/T, fit: {T_min: 205.82 K, T_max: 424.85 K, n: 45, missed: 0, AAD_P_pct: 0.84}}
  r134a/r1243zf: {kij: 0.0098317, fit: {T_min: 205.82 K, T_max: 350.54 K, n: 48, missed: 0, AAD_P_pct: 0.39}}
  r134a/r124: {kij: 0.037316 - 6.1789/T, fit: {T_min: 205.82 K, T_max: 367.75 K, n: 48, missed: 0, AAD_P_pct: 0.54}}
  r134a/r12: {kij: 0.12126 - 8.4033/T, fit: {T_min: 205.82 K, T_max: 358.16 K, n: 48, missed: 0, AAD_P_pct: 0.48}}
  r134a/r1336mzze: {g12: -0.19619*T - 0.0020614*T^2, g21: 1.2972*T - 0.00034766*T^2, fit: {T_min: 205.82 K, T_max: 375.28 K, n: 48, missed: 0, AAD_P_pct: 0.29}}
  r134a/r141b: {g12: 200.24 + 0.21292*T, g21: 94.643 - 0.33319*T, fit: {T_min: 205.82 K, T_max: 444.08 K, n: 43, missed: 0, AAD_P_pct: 0.59}}
  r134a/r142b: {kij: 0.038968 - 5.775/T, fit: {T_min: 205.82 K, T_max: 381.54 K, n: 48, missed: 0, AAD_P_pct: 0.6}}
  r134a/r152a: {kij: 0.0088492 - 5.8883/T, fit: {T_min: 205.82 K, T_max: 359.36 K, n: 48, missed: 0, AAD_P_pct: 0.44}}
  r134a/r161: {kij: -0.013716, fit: {T_min: 205.82 K, T_max: 348.98 K, n: 48, missed: 0, AAD_P_pct: 0.38}}
  r134a/r227ea: {kij: 0.030609 - 6.5464/T, fit: {T_min: 205.82 K, T_max: 348.66 K, n: 48, missed: 0, AAD_P_pct: 0.48}}
  r134a/r236fa: {kij: -0.0055593, fit: {T_min: 205.82 K, T_max: 370.21 K, n: 48, missed: 0, AAD_P_pct: 0.66}}
  r134a/r245fa: {kij: 0.010204 - 2.8307/T, fit: {T_min: 205.82 K, T_max: 397.12 K, n: 46, missed: 0, AAD_P_pct: 0.47}}
  r13i1/isobutane: {kij: 0.022603, fit: {T_min: 218.04 K, T_max: 379.26 K, n: 48, missed: 0, AAD_P_pct: 0.41}}
  r14/ethane: {kij: 0.14915, fit: {T_min: 128.24 K, T_max: 283.95 K, n: 34, missed: 0, AAD_P_pct: 3.4}}
  r14/propane: {kij: 0.1885, fit: {T_min: 155.35 K, T_max: 344 K, n: 27, missed: 0, AAD_P_pct: 14}}
  r14/r1234yf: {g12: 139.4 - 1.6707*T, g21: 122.13 + 0.93191*T, fit: {T_min: 154.5 K, T_max: 342.1 K, n: 38, missed: 0, AAD_P_pct: 1}}
  r14/r13: {kij: 0.029297, fit: {T_min: 127.28 K, T_max: 281.84 K, n: 41, missed: 0, AAD_P_pct: 0.52}}
  r14/r218: {kij: 0.016493, fit: {T_min: 144.91 K, T_max: 320.87 K, n: 37, missed: 0, AAD_P_pct: 1.1}}
  r14/r22: {kij: -0.021419 + 5.258/T, fit: {T_min: 155.1 K, T_max: 343.44 K, n: 36, missed: 0, AAD_P_pct: 1.4}}
  r14/r23: {g12: 226.35 + 0.1395*T, g21: 346.31 - 1.2419*T, fit: {T_min: 125.7 K, T_max: 278.34 K, n: 38, missed: 0, AAD_P_pct: 1.1}}
  r14/r41: {kij: 0.12452 - 3.0828/T, fit: {T_min: 133.26 K, T_max: 295.07 K, n: 34, missed: 0, AAD_P_pct: 0.57}}
  r142b/r113: {kij: 0.043618 - 3.9151/T, fit: {T_min: 236.93 K, T_max: 453.11 K, n: 45, missed: 0, AAD_P_pct: 0.37}}
  r142b/r141b: {kij: 0.023053 - 4.6328/T, fit: {T_min: 225.64 K, T_max: 444.08 K, n: 46, missed: 0, AAD_P_pct: 0.58}}
  r143a/butane: {g12: 419.75 - 0.95037*T, g21: 395.35 - 0.18415*T, fit: {T_min: 190.22 K, T_max: 395.37 K, n: 42, missed: 0, AAD_P_pct: 0.73}}
  r143a/dimethyl-ether: {kij: -0.0055447, fit: {T_min: 190.22 K, T_max: 372.35 K, n: 45, missed: 0, AAD_P_pct: 0.6}}
  r143a/isobutane: {g12: 433.03 - 1.0373*T, g21: 314 - 0.011682*T, fit: {T_min: 190.22 K, T_max: 379.26 K, n: 44, missed: 0, AAD_P_pct: 0.5}}
  r143a/isobutene: {kij: 0.08415, fit: {T_min: 190.22 K, T_max: 388.82 K, n: 45, missed: 0, AAD_P_pct: 1.3}}
  r143a/propane: {kij: 0.14894 - 6.4573/T, fit: {T_min: 190.22 K, T_max: 344 K, n: 45, missed: 0, AAD_P_pct: 0.37}}
  r143a/r1234yf: {kij: 0.008317, fit: {T_min: 190.22 K, T_max: 342.1 K, n: 48, missed: 0, AAD_P_pct: 0.36}}
  r143a/r1234zee: {kij: 0.0085202, fit: {T_min: 190.22 K, T_max: 355.74 K, n: 46, missed: 0, AAD_P_pct: 0.9}}
  r143a/r12: {g12: 2.9794*T - 0.0049825*T^2, g21: 0.13707*T - 0.00176*T^2, fit: {T_min: 190.22 K, T_max: 358.16 K, n: 46, missed: 0, AAD_P_pct: 0.58}}
  r143a/r134a: {kij: -0.0047198, fit: {T_min: 190.22 K, T_max: 348.02 K, n: 48, missed: 0, AAD_P_pct: 0.47}}
  r143a/r152a: {kij: 0.011432, fit: {T_min: 190.22 K, T_max: 359.36 K, n: 48, missed: 0, AAD_P_pct: 0.36}}
  r143a/r161: {kij: -0.005855, fit: {T_min: 190.22 K, T_max: 348.98 K, n: 48, missed: 0, AAD_P_pct: 0.43}}
  r143a/r22: {kij: -0.012055, fit: {T_min: 190.22 K, T_max: 343.44 K, n: 46, missed: 0, AAD_P_pct: 0.46}}
  r143a/r236fa: {kij: -0.027211 + 3.96/T, fit: {T_min: 190.22 K, T_max: 370.21 K, n: 45, missed: 0, AAD_P_pct: 0.62}}
  r143a/r32: {kij: 0.018317, fit: {T_min: 190.22 K, T_max: 326.67 K, n: 48, missed: 0, AAD_P_pct: 0.42}}
  r152a/ammonia: {g12: 316.49 + 1.1082*T, g21: 559.23 - 2.8229*T, fit: {T_min: 212.53 K, T_max: 377.17 K, n: 48, missed: 0, AAD_P_pct: 0.38}}
  r152a/butane: {g12: 548.03 - 1.3489*T, g21: 399.03 + 0.0059291*T, fit: {T_min: 212.53 K, T_max: 395.37 K, n: 44, missed: 0, AAD_P_pct: 0.35}}
  r152a/ethanol: {g12: 1159.1 - 0.4623*T, g21: 459.69 - 1.3078*T, fit: {T_min: 216.18 K, T_max: 478.68 K, n: 28, missed: 0, AAD_P_pct: 4.1}}
  r152a/isobutane: {kij: 0.152 - 9.538/T, fit: {T_min: 212.53 K, T_max: 379.26 K, n: 48, missed: 0, AAD_P_pct: 0.25}}
  r152a/isobutene: {kij: 0.11366 - 7.0033/T, fit: {T_min: 212.53 K, T_max: 388.82 K, n: 48, missed: 0, AAD_P_pct: 0.67}}
  r152a/methanol: {kij: 0.058433 - 19.869/T, fit: {T_min: 215.62 K, T_max: 477.44 K, n: 43, missed: 0, AAD_P_pct: 2}}
  r152a/pentane: {g12: 520.73 - 1.1983*T, g21: 464.77 - 0.18924*T, fit: {T_min: 212.53 K, T_max: 436.82 K, n: 41, missed: 0, AAD_P_pct: 0.91}}
  r152a/r113: {kij: 0.085433, fit: {T_min: 236.93 K, T_max: 453.11 K, n: 43, missed: 0, AAD_P_pct: 1.3}}
  r152a/r114: {g12: 447.37 - 1.56*T, g21: 198.89 + 0.64455*T, fit: {T_min: 273.15 K, T_max: 391.17 K, n: 45, missed: 0, AAD_P_pct: 0.14}}
  r152a/r1233zde: {kij: 0.039063, fit: {T_min: 212.53 K, T_max: 408.14 K, n: 47, missed: 0, AAD_P_pct: 1.2}}
  r152a/r1336mzze: {g12: 367.07 - 2.2808*T, g21: -155.82 + 2.0065*T, fit: {T_min: 212.53 K, T_max: 375.28 K, n: 48, missed: 0, AAD_P_pct: 0.23}}
  r152a/r13i1: {kij: 0.052511, fit: {T_min: 212.53 K, T_max: 368.69 K, n: 48, missed: 0, AAD_P_pct: 0.23}}
  r152a/r142b: {kij: 0.054973 - 4.052/T, fit: {T_min: 212.53 K, T_max: 381.54 K, n: 48, missed: 0, AAD_P_pct: 0.42}}
  r152a/r245fa: {kij: 0.074011, fit: {T_min: 212.53 K, T_max: 397.12 K, n: 48, missed: 0, AAD_P_pct: 0.92}}
  r161/r1234zee: {kij: -0.016747, fit: {T_min: 206.39 K, T_max: 355.74 K, n: 47, missed: 0, AAD_P_pct: 0.45}}
  r161/r1336mzze: {kij: -0.020092, fit: {T_min: 206.39 K, T_max: 375.28 K, n: 48, missed: 0, AAD_P_pct: 0.73}}
  r161/r152a: {kij: -0.00038875, fit: {T_min: 206.39 K, T_max: 359.36 K, n: 48, missed: 0, AAD_P_pct: 0.37}}
  r21/ethanol: {kij: 0.29444 - 39.336/T, fit: {T_min: 249 K, T_max: 478.68 K, n: 23, missed: 0, AAD_P_pct: 0.91}}
  r21/methanol: {g12: 586.24 - 0.77306*T, g21: 1058.2 - 0.57047*T, fit: {T_min: 287.07 K, T_max: 477.44 K, n: 24, missed: 0, AAD_P_pct: 1.8}}
  r218/r1234yf: {kij: 0.080394 - 6.1044/T, fit: {T_min: 189.76 K, T_max: 342.1 K, n: 48, missed: 0, AAD_P_pct: 0.66}}
  r218/r124: {kij: 0.069098 - 5.5382/T, fit: {T_min: 189.76 K, T_max: 367.75 K, n: 45, missed: 0, AAD_P_pct: 0.8}}
  r218/r134a: {g12: 394.85 - 0.077701*T, g21: 413.06 - 1.2058*T, fit: {T_min: 189.76 K, T_max: 348.02 K, n: 45, missed: 0, AAD_P_pct: 0.25}}
  r218/r152a: {g12: 660.16 - 0.41141*T, g21: 726.23 - 1.9648*T, fit: {T_min: 189.76 K, T_max: 359.36 K, n: 32, missed: 0, AAD_P_pct: 0.43}}
  r218/r22: {g12: 382.37 - 0.28197*T, g21: 302.01 - 0.63574*T, fit: {T_min: 189.76 K, T_max: 343.44 K, n: 46, missed: 0, AAD_P_pct: 0.32}}
  r218/r32: {g12: 549.95 + 0.73049*T, g21: 1200.1 - 4.2645*T, fit: {T_min: 189.76 K, T_max: 326.67 K, n: 28, missed: 0, AAD_P_pct: 0.42}}
  r218/rc318: {kij: -0.067244, fit: {T_min: 233.35 K, T_max: 361.19 K, n: 45, missed: 0, AAD_P_pct: 1.1}}
  r22/acetone: {kij: -0.067572, fit: {T_min: 213.4 K, T_max: 472.53 K, n: 38, missed: 0, AAD_P_pct: 12}}
  r22/benzene: {g12: 27.291 - 2.017*T, g21: 71.938 + 2.2603*T, fit: {T_min: 278.67 K, T_max: 522.68 K, n: 36, missed: 0, AAD_P_pct: 0.61}}
  r22/cyclohexane: {g12: 401.39 - 1.4026*T, g21: 201.07 + 0.48992*T, fit: {T_min: 279.47 K, T_max: 514.85 K, n: 37, missed: 0, AAD_P_pct: 0.72}}
  r22/dimethyl-ether: {g12: -744.77 + 3.1046*T, g21: 75.265 - 1.6847*T, fit: {T_min: 203.11 K, T_max: 372.35 K, n: 44, missed: 0, AAD_P_pct: 0.54}}
  r22/ethanol: {g12: 4.4975*T - 0.0074455*T^2, g21: -1.0007*T + 0.0011617*T^2, fit: {T_min: 216.18 K, T_max: 478.68 K, n: 42, missed: 0, AAD_P_pct: 2.3}}
  r22/hexane: {kij: 0.090147 - 7.0993/T, fit: {T_min: 213.28 K, T_max: 472.27 K, n: 42, missed: 0, AAD_P_pct: 1.6}}
  r22/methanol: {kij: 0.0066358 - 18.737/T, fit: {T_min: 215.62 K, T_max: 477.44 K, n: 42, missed: 0, AAD_P_pct: 1.5}}
  r22/pentane: {kij: 0.12281 - 9.4911/T, fit: {T_min: 203.11 K, T_max: 436.82 K, n: 44, missed: 0, AAD_P_pct: 1.5}}
  r22/propane: {kij: 0.11276 - 7.9547/T, fit: {T_min: 203.11 K, T_max: 344 K, n: 48, missed: 0, AAD_P_pct: 0.34}}
  r22/r113: {kij: 0.035302, fit: {T_min: 236.93 K, T_max: 453.11 K, n: 40, missed: 0, AAD_P_pct: 1.4}}
  r22/r114: {g12: 231.17 - 1.8062*T, g21: 81.689 + 1.3737*T, fit: {T_min: 273.15 K, T_max: 391.17 K, n: 45, missed: 0, AAD_P_pct: 0.16}}
  r22/r11: {kij: 0.065792 - 4.7709/T, fit: {T_min: 203.11 K, T_max: 438.13 K, n: 44, missed: 0, AAD_P_pct: 1.4}}
  r22/r123: {g12: 2.4028*T - 0.0035489*T^2, g21: -0.74881*T + 0.00083649*T^2, fit: {T_min: 203.11 K, T_max: 424.85 K, n: 44, missed: 0, AAD_P_pct: 0.84}}
  r22/r12: {kij: 0.076381 - 7.4036/T, fit: {T_min: 203.11 K, T_max: 358.16 K, n: 48, missed: 0, AAD_P_pct: 0.38}}
  r22/r134a: {kij: 0.010912, fit: {T_min: 203.11 K, T_max: 348.02 K, n: 48, missed: 0, AAD_P_pct: 0.5}}
  r22/r142b: {kij: 0.004286 - 3.4613/T, fit: {T_min: 203.11 K, T_max: 381.54 K, n: 48, missed: 0, AAD_P_pct: 0.64}}
  r22/r152a: {kij: -0.014959, fit: {T_min: 203.11 K, T_max: 359.36 K, n: 48, missed: 0, AAD_P_pct: 0.47}}
  r22/r21: {kij: 0.0058046, fit: {T_min: 203.11 K, T_max: 421.03 K, n: 44, missed: 0, AAD_P_pct: 0.62}}
  r22/rc318: {kij: 0.036965, fit: {T_min: 233.35 K, T_max: 361.19 K, n: 48, missed: 0, AAD_P_pct: 6.3}}
  r227ea/butane: {kij: 0.17873 - 11.672/T, fit: {T_min: 206.2 K, T_max: 395.37 K, n: 40, missed: 0, AAD_P_pct: 0.26}}
  r227ea/dimethyl-ether: {g12: 815.83 - 0.78649*T, g21: -669.5 - 0.38845*T, fit: {T_min: 206.2 K, T_max: 372.35 K, n: 46, missed: 0, AAD_P_pct: 0.46}}
  r227ea/isobutane: {kij: 0.17344 - 11.961/T, fit: {T_min: 206.2 K, T_max: 379.26 K, n: 42, missed: 0, AAD_P_pct: 0.28}}
  r227ea/isobutene: {kij: 0.12782 - 10.142/T, fit: {T_min: 206.2 K, T_max: 388.82 K, n: 44, missed: 0, AAD_P_pct: 0.41}}
  r227ea/r1234zee: {kij: 0.036721 - 9.2405/T, fit: {T_min: 206.2 K, T_max: 355.74 K, n: 48, missed: 0, AAD_P_pct: 0.5}}
  r227ea/r1336mzze: {kij: 0.031592 - 6.4682/T, fit: {T_min: 206.2 K, T_max: 375.28 K, n: 48, missed: 0, AAD_P_pct: 0.76}}
  r227ea/r152a: {kij: -0.014388, fit: {T_min: 206.2 K, T_max: 359.36 K, n: 48, missed: 0, AAD_P_pct: 1.1}}
  r227ea/r161: {g12: 451.64 - 0.17622*T, g21: -435.28 - 0.36252*T, fit: {T_min: 206.2 K, T_max: 348.98 K, n: 48, missed: 0, AAD_P_pct: 0.82}}
  r23/butane: {g12: 436.59 - 0.72243*T, g21: 508.88 - 0.44691*T, fit: {T_min: 178.55 K, T_max: 395.37 K, n: 30, missed: 0, AAD_P_pct: 1.9}}
  r23/carbon-dioxide: {kij: 0.0090119, fit: {T_min: 216.59 K, T_max: 282.84 K, n: 47, missed: 0, AAD_P_pct: 0.36}}
  r23/ethane: {kij: 0.23796 - 10.605/T, fit: {T_min: 164.61 K, T_max: 283.95 K, n: 35, missed: 0, AAD_P_pct: 0.6}}
  r23/isobutane: {g12: 455.44 - 0.87451*T, g21: 468.99 - 0.42904*T, fit: {T_min: 171.28 K, T_max: 379.26 K, n: 31, missed: 0, AAD_P_pct: 1.6}}
  r23/isopentane: {kij: 0.22986 - 11.796/T, fit: {T_min: 193.35 K, T_max: 428.13 K, n: 31, missed: 0, AAD_P_pct: 4.4}}
  r23/pentane: {kij: 0.2414 - 16.323/T, fit: {T_min: 197.27 K, T_max: 436.82 K, n: 28, missed: 0, AAD_P_pct: 3.4}}
  r23/propane: {kij: 0.22196 - 7.345/T, fit: {T_min: 164.61 K, T_max: 344 K, n: 32, missed: 0, AAD_P_pct: 1.5}}
  r23/propylene: {kij: 0.14265 - 5.3764/T, fit: {T_min: 164.61 K, T_max: 338.72 K, n: 44, missed: 0, AAD_P_pct: 0.4}}
  r23/r113: {kij: 0.1056, fit: {T_min: 236.93 K, T_max: 417.08 K, n: 34, missed: 0, AAD_P_pct: 3.6}}
  r23/r114: {kij: 0.1013, fit: {T_min: 273.15 K, T_max: 391.17 K, n: 33, missed: 0, AAD_P_pct: 1.2}}
  r23/r11: {kij: 0.15229 - 6.6177/T, fit: {T_min: 197.87 K, T_max: 438.13 K, n: 35, missed: 0, AAD_P_pct: 1.7}}
  r23/r1234yf: {kij: 0.02245, fit: {T_min: 164.61 K, T_max: 342.1 K, n: 44, missed: 0, AAD_P_pct: 1.4}}
  r23/r125: {kij: 0.00032265, fit: {T_min: 172.52 K, T_max: 315.43 K, n: 46, missed: 0, AAD_P_pct: 0.64}}
  r23/r12: {g12: 340.08 - 0.92074*T, g21: 260.13 - 0.082507*T, fit: {T_min: 164.61 K, T_max: 358.16 K, n: 43, missed: 0, AAD_P_pct: 0.83}}
  r23/r134a: {kij: -0.017702 + 2.5029/T, fit: {T_min: 169.85 K, T_max: 348.02 K, n: 42, missed: 0, AAD_P_pct: 0.4}}
  r23/r13: {kij: 0.13131 - 6.4286/T, fit: {T_min: 164.61 K, T_max: 281.84 K, n: 48, missed: 0, AAD_P_pct: 0.75}}
  r23/r143a: {g12: 331.89 + 0.1991*T, g21: -74.517 - 0.39868*T, fit: {T_min: 164.61 K, T_max: 321.65 K, n: 45, missed: 0, AAD_P_pct: 0.77}}
  r23/r152a: {kij: -0.025161 + 1.9811/T, fit: {T_min: 164.61 K, T_max: 359.36 K, n: 41, missed: 0, AAD_P_pct: 0.56}}
  r23/r218: {g12: 334.79 - 2.2729*T, g21: 344.76 + 0.74551*T, fit: {T_min: 164.61 K, T_max: 320.87 K, n: 45, missed: 0, AAD_P_pct: 0.84}}
  r23/r227ea: {kij: 0.025036, fit: {T_min: 164.61 K, T_max: 348.66 K, n: 42, missed: 0, AAD_P_pct: 1.8}}
  r23/r22: {kij: 0.02344, fit: {T_min: 164.61 K, T_max: 343.44 K, n: 44, missed: 0, AAD_P_pct: 0.69}}
  r23/r32: {kij: -0.0053426, fit: {T_min: 164.61 K, T_max: 326.67 K, n: 45, missed: 0, AAD_P_pct: 0.68}}
  r23/sulfur-hexafluoride: {g12: 402.65 - 1.6219*T, g21: 216.73 + 0.58259*T, fit: {T_min: 223.56 K, T_max: 296.41 K, n: 44, missed: 0, AAD_P_pct: 0.11}}
  r23/toluene: {g12: -2.3599*T - 0.0011254*T^2, g21: 4.4882*T - 0.0017311*T^2, fit: {T_min: 248.53 K, T_max: 500.03 K, n: 33, missed: 0, AAD_P_pct: 3.1}}
  r236fa/dimethyl-ether: {kij: -0.094462, fit: {T_min: 218.94 K, T_max: 372.35 K, n: 47, missed: 0, AAD_P_pct: 0.99}}
  r236fa/isobutane: {g12: 655.54 - 0.65968*T, g21: 401.5 - 0.73682*T, fit: {T_min: 218.94 K, T_max: 379.26 K, n: 45, missed: 0, AAD_P_pct: 0.25}}
  r245fa/isopentane: {g12: 677.52 - 0.43992*T, g21: 506.25 - 0.81746*T, fit: {T_min: 234.86 K, T_max: 428.13 K, n: 40, missed: 0, AAD_P_pct: 0.55}}
  r245fa/pentane: {g12: 728.21 - 1.2433*T, g21: 592.33 - 0.27871*T, fit: {T_min: 234.86 K, T_max: 436.82 K, n: 37, missed: 0, AAD_P_pct: 0.43}}
  r245fa/r1233zde: {kij: 0.067208 - 9.9124/T, fit: {T_min: 234.86 K, T_max: 408.14 K, n: 48, missed: 0, AAD_P_pct: 0.43}}
  r32/1-butene: {g12: 386.8 - 0.053506*T, g21: 964.57 - 1.4642*T, fit: {T_min: 193.19 K, T_max: 389.94 K, n: 26, missed: 0, AAD_P_pct: 1.3}}
  r32/butane: {g12: 528.99 - 0.92163*T, g21: 789.84 - 0.93799*T, fit: {T_min: 193.19 K, T_max: 395.37 K, n: 31, missed: 0, AAD_P_pct: 1.3}}
  r32/dimethyl-ether: {g12: 447.29 - 0.02543*T, g21: -94.125 - 0.53508*T, fit: {T_min: 193.19 K, T_max: 372.35 K, n: 46, missed: 0, AAD_P_pct: 0.52}}
  r32/ethanol: {kij: 0.15941 - 25.213/T, fit: {T_min: 216.18 K, T_max: 478.68 K, n: 29, missed: 0, AAD_P_pct: 7.7}}
  r32/isobutane: {g12: 671.76 - 1.132*T, g21: 747.21 - 0.9334*T, fit: {T_min: 193.19 K, T_max: 379.26 K, n: 33, missed: 0, AAD_P_pct: 1.5}}
  r32/methanol: {g12: 499.27 - 0.50569*T, g21: 76.98 + 0.084187*T, fit: {T_min: 215.62 K, T_max: 477.44 K, n: 42, missed: 0, AAD_P_pct: 1.1}}
  r32/propane: {g12: 816.38 - 1.8763*T, g21: 676.32 - 0.71974*T, fit: {T_min: 193.19 K, T_max: 344 K, n: 33, missed: 0, AAD_P_pct: 0.72}}
  r32/propylene: {kij: 0.15864 - 6.5771/T, fit: {T_min: 193.19 K, T_max: 338.72 K, n: 48, missed: 0, AAD_P_pct: 0.47}}
  r32/r115: {g12: 847.97 - 2.9275*T, g21: 584.91 - 0.086804*T, fit: {T_min: 193.19 K, T_max: 328.38 K, n: 40, missed: 0, AAD_P_pct: 0.67}}
  r32/r1234yf: {kij: 0.056978 - 5.0013/T, fit: {T_min: 193.19 K, T_max: 342.1 K, n: 47, missed: 0, AAD_P_pct: 0.43}}
  r32/r1234zee: {kij: 0.020016, fit: {T_min: 193.19 K, T_max: 355.74 K, n: 47, missed: 0, AAD_P_pct: 0.72}}
  r32/r123: {kij: 0.05125, fit: {T_min: 193.19 K, T_max: 424.85 K, n: 42, missed: 0, AAD_P_pct: 1.2}}
  r32/r12: {g12: 634.22 - 1.9876*T, g21: 349.59 + 0.18701*T, fit: {T_min: 193.19 K, T_max: 358.16 K, n: 44, missed: 0, AAD_P_pct: 0.66}}
  r32/r1336mzze: {g12: 302.49 - 3.3967*T, g21: -145.71 + 2.9368*T, fit: {T_min: 200.15 K, T_max: 375.28 K, n: 43, missed: 0, AAD_P_pct: 0.72}}
  r32/r134a: {kij: -0.00011271, fit: {T_min: 193.19 K, T_max: 348.02 K, n: 44, missed: 0, AAD_P_pct: 0.43}}
  r32/r13i1: {g12: 379.7 - 1.3199*T, g21: 287.45 + 0.42062*T, fit: {T_min: 193.19 K, T_max: 368.69 K, n: 44, missed: 0, AAD_P_pct: 0.55}}
  r32/r142b: {kij: 0.033965, fit: {T_min: 193.19 K, T_max: 381.54 K, n: 45, missed: 0, AAD_P_pct: 1.3}}
  r32/r152a: {kij: -0.0066996 + 2.7008/T, fit: {T_min: 193.19 K, T_max: 359.36 K, n: 48, missed: 0, AAD_P_pct: 0.31}}
  r32/r161: {kij: 0.015781, fit: {T_min: 193.19 K, T_max: 348.98 K, n: 47, missed: 0, AAD_P_pct: 0.63}}
  r32/r227ea: {kij: 0.014201, fit: {T_min: 193.19 K, T_max: 348.66 K, n: 46, missed: 0, AAD_P_pct: 0.73}}
  r32/r22: {kij: 0.0083655, fit: {T_min: 193.19 K, T_max: 343.44 K, n: 48, missed: 0, AAD_P_pct: 0.49}}
  r32/r236ea: {kij: -0.045435 + 8.1848/T, fit: {T_min: 243 K, T_max: 383.54 K, n: 42, missed: 0, AAD_P_pct: 0.31}}
  r32/r236fa: {kij: -0.025318 + 5.714/T, fit: {T_min: 193.19 K, T_max: 370.21 K, n: 44, missed: 0, AAD_P_pct: 0.74}}
  r32/r40: {kij: 0.051965, fit: {T_min: 230 K, T_max: 389.32 K, n: 44, missed: 0, AAD_P_pct: 0.32}}
  r32/sulfur-dioxide: {kij: -0.03031 + 5.1139/T, fit: {T_min: 197.7 K, T_max: 400.5 K, n: 44, missed: 0, AAD_P_pct: 0.71}}
  r32/toluene: {g12: 408.05 - 2.0224*T, g21: 436.39 + 0.42372*T, fit: {T_min: 248.53 K, T_max: 550.33 K, n: 36, missed: 0, AAD_P_pct: 2.5}}
  r365mfc/isopentane: {kij: 0.15403 - 10.221/T, fit: {T_min: 253 K, T_max: 428.13 K, n: 48, missed: 0, AAD_P_pct: 0.81}}
  r41/hydrogen-chloride: {kij: -0.26127 + 20.352/T, fit: {T_min: 174.5 K, T_max: 301.95 K, n: 45, missed: 0, AAD_P_pct: 0.97}}
  r41/r40: {kij: -0.034958 + 9.2309/T, fit: {T_min: 230 K, T_max: 389.32 K, n: 39, missed: 0, AAD_P_pct: 0.45}}
  r41/toluene: {kij: 0.017321, fit: {T_min: 248.53 K, T_max: 550.33 K, n: 34, missed: 0, AAD_P_pct: 12}}
  rc318/butane: {kij: 0.20308 - 19.867/T, fit: {T_min: 233.35 K, T_max: 395.37 K, n: 44, missed: 0, AAD_P_pct: 0.26}}
  rc318/r124: {g12: 5.8788*T - 0.0053751*T^2, g21: -0.72644*T - 0.002259*T^2, fit: {T_min: 233.35 K, T_max: 367.75 K, n: 48, missed: 0, AAD_P_pct: 2}}
  sulfur-dioxide/acetone: {g12: -275.48 - 1.1037*T, g21: -434.08 + 1.2914*T, fit: {T_min: 236.85 K, T_max: 472.53 K, n: 41, missed: 0, AAD_P_pct: 0.61}}
  sulfur-dioxide/diethyl-ether: {g12: -566.32 - 1.1332*T, g21: 554.7 + 0.35266*T, fit: {T_min: 270 K, T_max: 435.15 K, n: 46, missed: 0, AAD_P_pct: 0.47}}
  sulfur-dioxide/methanol: {g12: 1201.1 + 0.22805*T, g21: -162.76 - 0.88802*T, fit: {T_min: 236.85 K, T_max: 477.44 K, n: 46, missed: 0, AAD_P_pct: 5.5}}
  sulfur-dioxide/toluene: {kij: -0.019408, fit: {T_min: 248.53 K, T_max: 550.33 K, n: 39, missed: 0, AAD_P_pct: 5.3}}
  sulfur-hexafluoride/pentane: {kij: 0.21452 - 8.8825/T, fit: {T_min: 223.56 K, T_max: 436.82 K, n: 31, missed: 0, AAD_P_pct: 2.4}}
  sulfur-hexafluoride/r113: {kij: -0.023513, fit: {T_min: 236.93 K, T_max: 453.11 K, n: 33, missed: 0, AAD_P_pct: 22}}
  sulfur-hexafluoride/r32: {g12: 715.23 - 0.80239*T, g21: 801.86 - 1.9937*T, fit: {T_min: 223.56 K, T_max: 326.67 K, n: 36, missed: 0, AAD_P_pct: 0.56}}
  toluene/decane: {kij: -0.010043, fit: {T_min: 325.46 K, T_max: 574.46 K, n: 48, missed: 0, AAD_P_pct: 1}}
  toluene/dodecane: {kij: -0.031844, fit: {T_min: 325.46 K, T_max: 612.03 K, n: 46, missed: 0, AAD_P_pct: 2.9}}
  toluene/ethylbenzene: {kij: -0.0053185, fit: {T_min: 325.46 K, T_max: 573.92 K, n: 48, missed: 0, AAD_P_pct: 0.64}}
  toluene/m-xylene: {kij: 0.0065013, fit: {T_min: 325.46 K, T_max: 573.71 K, n: 48, missed: 0, AAD_P_pct: 0.54}}
  toluene/nonane: {kij: 0.0037758, fit: {T_min: 325.46 K, T_max: 552.93 K, n: 48, missed: 0, AAD_P_pct: 0.59}}
  toluene/o-xylene: {kij: -0.0017097, fit: {T_min: 325.46 K, T_max: 586.14 K, n: 48, missed: 0, AAD_P_pct: 0.59}}
  toluene/p-xylene: {kij: -7.3017e-05, fit: {T_min: 325.46 K, T_max: 573.04 K, n: 46, missed: 0, AAD_P_pct: 0.62}}
  trans-2-butene/acetone: {g12: 405.94 + 0.17455*T, g21: 404.06 - 1.0389*T, fit: {T_min: 235.74 K, T_max: 472.53 K, n: 45, missed: 0, AAD_P_pct: 0.61}}
  trans-2-butene/ethanol: {g12: 1121 - 0.79674*T, g21: 507.06 - 1.3581*T, fit: {T_min: 235.74 K, T_max: 478.68 K, n: 34, missed: 0, AAD_P_pct: 2}}
  trans-2-butene/methanol: {g12: 1069.8 - 0.40618*T, g21: 961.58 - 2.331*T, fit: {T_min: 235.74 K, T_max: 477.44 K, n: 24, missed: 0, AAD_P_pct: 1.3}}
  xenon/cyclopentane: {kij: -0.060805, fit: {T_min: 214.92 K, T_max: 475.9 K, n: 33, missed: 0, AAD_P_pct: 7.5}}
  xenon/cyclopropane: {kij: 0.15635, fit: {T_min: 273 K, T_max: 370.78 K, n: 33, missed: 0, AAD_P_pct: 15}}
  xenon/ethane: {kij: -0.011974, fit: {T_min: 161.4 K, T_max: 283.95 K, n: 48, missed: 0, AAD_P_pct: 0.36}}
  xenon/hexane: {kij: -0.059645 + 15.573/T, fit: {T_min: 213.28 K, T_max: 429.11 K, n: 32, missed: 0, AAD_P_pct: 1.6}}
  xenon/hydrogen-chloride: {g12: 296.97 + 0.27454*T, g21: 347.32 - 1.2969*T, fit: {T_min: 161.4 K, T_max: 301.95 K, n: 44, missed: 0, AAD_P_pct: 0.41}}
  xenon/propane: {kij: -0.017195 + 1.567/T, fit: {T_min: 161.4 K, T_max: 344 K, n: 42, missed: 0, AAD_P_pct: 0.23}}
  xenon/propylene: {kij: 0.025187, fit: {T_min: 161.4 K, T_max: 338.72 K, n: 43, missed: 0, AAD_P_pct: 1.5}}
  xenon/r40: {g12: 2.2988*T + 0.003002*T^2, g21: -0.79817*T - 0.00078865*T^2, fit: {T_min: 230 K, T_max: 389.32 K, n: 37, missed: 0, AAD_P_pct: 3.5}}
  xenon/r41: {kij: 0.15925 - 5.6455/T, fit: {T_min: 161.4 K, T_max: 295.07 K, n: 44, missed: 0, AAD_P_pct: 1.3}}
  xenon/sulfur-hexafluoride: {kij: 0.11773, fit: {T_min: 223.56 K, T_max: 296.41 K, n: 45, missed: 0, AAD_P_pct: 0.98}}
