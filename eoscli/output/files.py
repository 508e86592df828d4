"""Writes files so that a failed or interrupted run leaves them as they were."""

import errno
import os
import stat
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import partial

from eoscli.errors import ClosedPipe, InputError, OutputError

STANDARD_OUTPUT = "-"
Write = Callable[[bytes], None]


def _status(path: str | int) -> os.stat_result | None:
    try:
        return os.stat(path)
    except OSError:
        return None


def open_descriptor(path: str) -> int | None:
    """The descriptor that a path such as /dev/stdout stands for. Writing to it respects the shell's >>."""
    named = {STANDARD_OUTPUT: 1, "/dev/stdout": 1, "/dev/stderr": 2}
    folder, number = os.path.split(path)
    return int(number) if folder in ("/dev/fd", "/proc/self/fd") and number.isdecimal() else named.get(path)


def check_target(path: str, inputs: Iterable[str]) -> None:
    """Refuse now what could only fail, or do harm, after the work is done."""
    if not path:
        raise InputError("the name of an output file is empty. Give one")
    if open_descriptor(path) is not None:
        return
    status = _status(path)
    sources = (_status(0 if source == "-" else source) for source in inputs)
    if status and stat.S_ISREG(status.st_mode) and any(x and os.path.samestat(x, status) for x in sources):
        raise InputError(f"{path} is also an input of this run, and would be lost. Write to another file")
    if path.endswith(os.sep) or (status and stat.S_ISDIR(status.st_mode)):
        raise OutputError(f"cannot write {path}: it is a folder. Name a file")
    if not os.path.isdir(os.path.dirname(path) or "."):
        raise OutputError(f"cannot write {path}: there is no folder {os.path.dirname(path)}. Create it first")
    if status and not os.access(path, os.W_OK):
        raise OutputError(f"cannot write {path}: it is read-only")


@contextmanager
def writing(path: str) -> Iterator[Write]:
    """A regular file is replaced when the block ends without an error. Pipes and devices are written directly."""
    descriptor, status = open_descriptor(path), _status(path)
    try:
        if descriptor is not None:
            yield partial(_write_all, descriptor)
        elif status and not stat.S_ISREG(status.st_mode):
            with open(path, "wb", buffering=0) as file:
                yield partial(_write_all, file.fileno())
        else:
            yield from _replacing(os.path.realpath(path), status)
    except OSError as error:
        # Windows reports a closed pipe as an invalid argument.
        if isinstance(error, BrokenPipeError) or (error.errno == errno.EINVAL and descriptor is not None):
            raise ClosedPipe from None
        name = "standard output" if path == STANDARD_OUTPUT else path
        raise OutputError(f"cannot write {name}: {error.strerror or error}") from None


def _replacing(path: str, old: os.stat_result | None) -> Iterator[Write]:
    temporary = os.path.join(os.path.dirname(path), f".eoscli-{os.urandom(8).hex()}.tmp")
    try:
        with open(temporary, "xb", buffering=0) as file:
            if old:
                with suppress(OSError):  # some file systems have no permissions
                    os.chmod(temporary, stat.S_IMODE(old.st_mode))
            yield partial(_write_all, file.fileno())
        os.replace(temporary, path)
    finally:
        with suppress(OSError):
            os.unlink(temporary)


def _write_all(descriptor: int, data: bytes) -> None:
    rest = memoryview(data)
    while rest:
        rest = rest[os.write(descriptor, rest) :]
