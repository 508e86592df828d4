name: raoult
description: Raoult's law, with an ideal liquid and an ideal vapour
theory: raoult
