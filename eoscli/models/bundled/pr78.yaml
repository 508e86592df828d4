name: pr78
description: Peng-Robinson with the 1978 correlation for heavy fluids
source: Robinson and Peng (1978)
repulsion: vdw
attraction: pr
coupling: additive
alpha: soave
parameters:
  m: >-
    0.37464 + 1.54226*omega - 0.26992*omega^2 if omega <= 0.491
    else 0.379642 + 1.48503*omega - 0.164423*omega^2 + 0.016666*omega^3
