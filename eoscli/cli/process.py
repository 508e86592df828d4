"""The life of the process: start-up, signals, errors and the exit status."""

import gc
import os
import signal
import sys
from collections.abc import Sequence
from contextlib import suppress
from typing import NoReturn

_CLOSED_PIPE = 141  # what a shell shows for any program whose reader has gone


class _Stop(BaseException):
    """Unwinds the stack, so that temporary files are removed before a signal ends the process."""

    def __init__(self, number: int) -> None:
        self.number = number


_STOPPING_SIGNALS = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP") if hasattr(signal, name)]


def _stop(number: int, _frame: object) -> NoReturn:
    for other in _STOPPING_SIGNALS:  # a second signal must not interrupt the clean-up
        signal.signal(other, signal.SIG_IGN)
    raise _Stop(number)


def run(arguments: Sequence[str]) -> int:
    """Run one command line, and return its exit status."""
    from eoscli.cli.app import check_arguments, make_app
    from eoscli.errors import ClosedPipe, EoscliError
    from eoscli.output.messages import say

    try:
        check_arguments(arguments)
        make_app(arguments)(list(arguments), prog_name="eoscli")
    except SystemExit as exit_:
        return int(exit_.code or 0)
    except ClosedPipe:
        return _CLOSED_PIPE
    except EoscliError as error:
        say("error", str(error))
        return error.exit_status
    except MemoryError:
        say("error", "out of memory. Split the run")
        return 1
    return 0


def main() -> NoReturn:
    # The matrices are tiny, so BLAS threads would only slow the start and crowd the other jobs of a make -j.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Imports make many objects and no garbage, so collect rarely.
    gc.set_threshold(500_000)
    try:
        for number in _STOPPING_SIGNALS:
            if signal.getsignal(number) is not signal.SIG_IGN:
                signal.signal(number, _stop)
        status = run(sys.argv[1:])
    except _Stop as stop:
        signal.signal(stop.number, signal.SIG_DFL)  # die of the signal, so that make and the shell stop too
        signal.raise_signal(stop.number)
        status = 128 + stop.number
    for stream in (sys.stdout, sys.stderr):
        with suppress(OSError, AttributeError):
            stream.flush()
    if "matplotlib" in sys.modules:  # it may have a temporary folder to remove at exit
        sys.exit(status)
    os._exit(status)  # every file is closed, and unloading NumPy would add a tenth to a short run
