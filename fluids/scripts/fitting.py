"""Runs `eoscli fit` many times over, and writes the results as the long tables of a bundled file."""

import contextlib
import io
import os
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import yaml

from eoscli.cli.process import run


def read(path: Path) -> dict[str, Any]:
    """With every number as the text that it is."""
    spec: dict[str, Any] = yaml.load(path.read_text(encoding="utf-8"), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return spec


def fit(arguments: Sequence[str]) -> dict[str, Any] | str:
    """The model file that the command writes, or else its error."""
    with TemporaryDirectory() as folder, contextlib.redirect_stderr(io.StringIO()) as errors:
        path = os.path.join(folder, "fitted.yaml")
        return errors.getvalue().strip() if run(["fit", *arguments, "-q", "-o", path]) else read(Path(path))
