name: wilson
description: Wilson's activity model, with ChemSep's pairs
source: Wilson (1964)
theory: wilson
pair_table: wilson
