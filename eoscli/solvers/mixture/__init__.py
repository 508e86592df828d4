"""Solvers for mixtures: stability, flashes, phase boundaries and critical points."""
