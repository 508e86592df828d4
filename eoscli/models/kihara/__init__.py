"""The perturbation theory of Kihara fluids (Lago, López-Martín, Garzón and Vega 1994), with its errata mended."""
