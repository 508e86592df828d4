name: Twu(LMN) second set
source: Table 3 of Neau and others (2009), where it lists two sets
base: srk
alpha: twu
fluids:
  pentane: {L: 0.379229, M: 0.841706, N: 1.82331}
  hexane: {L: 0.158080, M: 0.872819, N: 3.84418}
  heptane: {L: 0.340339, M: 0.844963, N: 2.38332}
  cyclohexane: {L: 0.245880, M: 0.845046, N: 2.25895}
  benzene: {L: 0.163664, M: 0.860016, N: 2.98498}
