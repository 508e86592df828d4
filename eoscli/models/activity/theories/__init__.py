"""A file for each excess Gibbs energy. Its name, with - for _, is the word that a spec gives after `theory:`."""
