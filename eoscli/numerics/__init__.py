"""Exact derivatives, root finding and polynomial fits: the mathematics, with no physics."""
