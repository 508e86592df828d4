"""UNIFAC 2.0, whose table has every interaction."""

from eoscli.models.activity.theories.unifac import Unifac

FAMILY = Unifac("unifac-2")
