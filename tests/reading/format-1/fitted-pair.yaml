format: 1
name: fitted-pair
description: pr with g12, g21 fitted for ethanol/water
base: pr
pairs:
  ethanol/water:
    g12: 455.46417272
    g21: 217.966460497
    source: fitted to examples/ethanol-water.csv
    fit: {T_min: 351.44 K, T_max: 367.93 K, n: 14, missed: 0, AAD_P_pct: 0.906, MAD_y1: 0.0215}
