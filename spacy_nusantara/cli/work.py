"""Working through records in order, in one process or several, with only a few in memory.

Each worker has a pipe of its own, so its death, even in the middle of a message, is an end of
file for the parent. The standard library's pools share one pipe, and then wait for ever.
"""

import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from ..formats.records import Content, Record, Result, joined

if TYPE_CHECKING:
    from multiprocessing.connection import Connection

#: Takes a record's content, and whether the result must hold tokens.
Work = Callable[[Content, bool], Result]

#: Enough work to make the cost of sending it small.
_BATCH_CHARACTERS = 100_000
#: What even an empty record adds to a batch.
_RECORD_CHARACTERS = 20


class _WorkerDied(BaseException):
    """Can be raised anywhere, as an interrupt can, so no ``except Exception`` may catch it."""


class _Worker:
    def __init__(self, task: Work) -> None:
        import multiprocessing

        self._pipe, theirs = multiprocessing.Pipe()
        self.process = multiprocessing.Process(target=_serve, args=(task, theirs), daemon=True)
        self.process.start()
        theirs.close()

    def send(self, batch: list[Record], with_tokens: bool) -> None:
        try:
            self._pipe.send(([record.text for record in batch], with_tokens))
        except OSError:
            raise _WorkerDied from None

    def receive(self) -> list[Result]:
        try:
            answer: list[Result] | Exception = self._pipe.recv()
        except (EOFError, OSError):
            raise _WorkerDied from None
        if isinstance(answer, Exception):
            raise answer
        return answer

    def stop(self) -> None:
        self.process.kill()
        self.process.join()
        self._pipe.close()


@dataclass(frozen=True)
class Workers:
    task: Work
    pool: Sequence[_Worker] = ()

    def run(self, records: Iterable[Record], with_tokens: bool) -> Iterator[tuple[Record, Result]]:
        if not self.pool:
            for record in records:
                yield record, self.task(record.text, with_tokens)
            return
        # A worker has one batch at a time, so it and the parent never both wait to send.
        idle = list(self.pool)
        busy: deque[tuple[_Worker, list[Record]]] = deque()
        for batch in _batches(records):
            worker, done = (idle.pop(), []) if idle else busy.popleft()
            results = worker.receive() if done else []
            worker.send(batch, with_tokens)
            busy.append((worker, batch))
            yield from zip(done, results, strict=True)
        for worker, done in busy:
            yield from zip(done, worker.receive(), strict=True)


@contextmanager
def start_workers(task: Work, processes: int) -> Iterator[Workers]:
    if processes < 1:
        raise ValueError(f"--processes must be 1 or more, not {processes}.")
    if processes == 1:
        yield Workers(task)
        return
    try:
        with ExitStack() as stack:
            pool = []
            for _ in range(processes):
                pool.append(_Worker(task))
                stack.callback(pool[-1].stop)
            stack.enter_context(_watching(pool))
            yield Workers(task, pool)
    except _WorkerDied:
        raise RuntimeError("A worker process died. Try again with fewer --processes.") from None


@contextmanager
def _watching(pool: list[_Worker]) -> Iterator[None]:
    """Notices a death even while the parent waits for input, or for another worker."""

    def check(*_: Any) -> None:
        # Cleaning up after an interrupt must not be cut short.
        if sys.exc_info()[0] is None and not all(worker.process.is_alive() for worker in pool):
            raise _WorkerDied

    if sys.platform == "win32":
        yield
        return
    previous = signal.signal(signal.SIGCHLD, check)
    try:
        check()
        yield
    finally:
        signal.signal(signal.SIGCHLD, previous)


def _batches(records: Iterable[Record]) -> Iterator[list[Record]]:
    batch: list[Record] = []
    size = 0
    for record in records:
        batch.append(record)
        size += len(joined(record.text)) + _RECORD_CHARACTERS
        if size >= _BATCH_CHARACTERS:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def _serve(task: Work, pipe: "Connection") -> None:
    # The parent hears Ctrl-C too, and stops the workers without a traceback from each.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    if sys.platform != "win32":  # It hears the terminal close too.
        signal.signal(signal.SIGHUP, signal.SIG_IGN)
    threading.Thread(target=_exit_with_parent, daemon=True).start()
    answer: list[Result] | Exception
    try:
        while True:
            contents, with_tokens = pipe.recv()
            try:
                answer = [task(content, with_tokens) for content in contents]
            except Exception as error:
                answer = error
            pipe.send(answer)
    except (EOFError, OSError):  # The parent is gone.
        return


def _exit_with_parent() -> None:
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)
