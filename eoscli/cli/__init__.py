"""The command line. Commands import NumPy only when they run, so help and usage errors are quick."""
