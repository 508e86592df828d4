"""Pair parameters for Peng and Robinson's equation, predicted from groups, Henry constants or chemical families."""
