name: van-laar
description: Van Laar's activity model for two fluids
source: van Laar (1910)
theory: van-laar
