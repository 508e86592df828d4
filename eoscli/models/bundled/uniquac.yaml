name: uniquac
description: The UNIQUAC activity model, with ChemSep's pairs
source: Abrams and Prausnitz (1975)
theory: uniquac
pair_table: uniquac
