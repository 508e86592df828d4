"""The critical point, coexistence, spinodals and single phases of one fluid."""
