"""Cases in, rows in SI units out, for the commands and the Python interface alike."""
