"""The program that gathers the commands, and the life of its process."""
