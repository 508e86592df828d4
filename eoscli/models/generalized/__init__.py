"""Equations of the van der Waals kind, z(eta, theta), which take their scales from a fluid's Tc and Pc."""
