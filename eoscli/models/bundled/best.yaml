name: best
description: The reference equation if there is one, else the nearest model; pr-fitted for a mixture
theory: best
