import os

import pytest
from hypothesis import settings

# The tests run in parallel, and their matrices are tiny.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
pytest.register_assert_rewrite("support")
settings.register_profile("seeded", derandomize=True, database=None, deadline=None, max_examples=300)
settings.load_profile("seeded")


@pytest.fixture
def cli(capfd, tmp_path, monkeypatch):
    """Runs commands in an empty folder."""
    from support import Cli

    monkeypatch.chdir(tmp_path)
    return Cli(capfd)
