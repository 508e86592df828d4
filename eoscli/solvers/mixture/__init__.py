"""Phase equilibria of mixtures, after Michelsen and Mollerup's "Thermodynamic Models".

stability.py     the tangent-plane test
flash.py         the stable phases at T and P, by split.py's search for the least Gibbs energy
saturation.py    the equations of a bubble or dew point, in the unknowns of unknowns.py
trace.py         the continuation along a curve of such points, which curve.py holds
boundary.py      the stable pieces of those curves, for a feed (envelope.py) or for two components (binary.py)
critical.py      critical points
"""
