"""A model bound to a fluid or a mixture, the choice that `best` makes, and what to warn about."""
