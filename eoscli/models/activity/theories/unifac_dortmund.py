"""Modified UNIFAC (Dortmund), with the published table of 2016."""

from eoscli.models.activity.theories.unifac import Unifac

FAMILY = Unifac("unifac-dortmund")
