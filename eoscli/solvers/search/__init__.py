"""Stable states from other properties than T and P. Stability makes each search monotonic, so none needs a guess."""
