name: Twu(LMN)
source: Table 3 of Neau and others (2009), the first set for each fluid
base: srk
alpha: twu
fluids:
  methane: {L: 0.106750, M: 0.920161, N: 3.09674}
  pentane: {L: 0.305259, M: 0.835681, N: 2.08969}
  hexane: {L: 0.128223, M: 0.893666, N: 4.88241}
  heptane: {L: 0.206521, M: 0.852664, N: 3.32097}
  decane: {L: 0.316547, M: 0.828468, N: 2.90395}
  eicosane: {L: 1.949590, M: 1.180080, N: 0.78281}
  cyclohexane: {L: 0.151079, M: 0.865944, N: 3.17613}
  benzene: {L: 0.106109, M: 0.890646, N: 4.31730}
  acetone: {L: 0.479844, M: 0.870627, N: 1.79010}
  methanol: {L: 0.690551, M: 0.911298, N: 1.96941}
  ethanol: {L: 1.076460, M: 0.964661, N: 1.35369}
  water: {L: 0.413297, M: 0.874988, N: 2.19435}
