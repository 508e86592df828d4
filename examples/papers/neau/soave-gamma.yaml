name: Soave(gamma, m)
source: Fig. 8 of Neau and others (2009), for methanol
base: srk
parameters: {gamma: 1, m: 0.7157}
