"""The physics: a file or a folder for each family of models, and each equation once."""

# The module of each family, which has a FAMILY: by the word after `theory:`, and by the key that holds its formula.
THEORIES = {
    "gerg-2008": "reference.gerg",
    "kihara": "kihara.family",
    "pc-saft": "pc_saft",
    "reference": "reference.family",
    "soft": "soft",
}
FORMULAS = {"z": "generalized.typed", "pressure": "printed", "helmholtz": "printed"}
COMPOSED = "generalized.composed"
ACTIVITY = "activity.theories"
