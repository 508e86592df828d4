name: nrtl
description: The NRTL activity model, with ChemSep's pairs
source: Renon and Prausnitz (1968)
theory: nrtl
pair_table: nrtl
