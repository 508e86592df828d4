"""Which value a fluid or a pair gets, and from where."""
