name: martin
description: Martin, with the volume function set by the measured Zc
source: Martin (1979), from a secondary source; beta = auto is eoscli's choice
repulsion: vdw
attraction: martin
coupling: additive
alpha: power
parameters:
  beta: auto
