"""A folder for each command, with its options, its table and its chart."""
