"""Worker processes of which any one can be lost.

The standard pools will not do: they cannot stop one task, and a dead worker breaks or hangs them.
"""

import multiprocessing
import os
import signal
import threading
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from multiprocessing.connection import wait
from typing import Any, Generic, Literal, TypeVar

T = TypeVar("T")
R = TypeVar("R")

START_SECONDS = 300


@dataclass(frozen=True)
class Lost:
    """In place of an answer."""

    kind: Literal["timeout", "crash", "exception"]
    detail: str


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _serve(connection: Any, setup: Callable[[], Callable[[Any], Any]]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The parent answers Ctrl-C.
    with suppress(OSError):
        os.dup2(2, 1)  # Whatever a library prints stays out of the JSON.
    threading.Thread(target=_end_with_parent, daemon=True).start()
    work = setup()
    with suppress(EOFError, OSError):
        connection.send(None)
        while True:
            task = connection.recv()
            try:
                answer = work(task)
            except Exception as error:
                answer = Lost("exception", f"{type(error).__name__}: {error}"[:300])
            connection.send(answer)


class _Worker(Generic[T]):
    def __init__(self, setup: Callable[[], Any]) -> None:
        context = multiprocessing.get_context("spawn")
        self.connection, theirs = context.Pipe()
        self.process = context.Process(target=_serve, args=(theirs, setup), daemon=True)
        self.process.start()
        theirs.close()
        self.task: T | None = None
        self.ready = False  # Starting up is not charged to the first task.
        self.deadline = time.monotonic() + START_SECONDS

    def hand(self, task: T, seconds: float) -> None:
        self.task = task
        if self.ready:
            self.deadline = time.monotonic() + seconds
            with suppress(OSError):  # Its death shows when we wait for the answer.
                self.connection.send(task)

    def stop(self) -> None:
        self.process.kill()
        self.process.join(5)
        self.connection.close()


class Pool(Generic[T, R]):
    """Up to `size` workers, started when there is work. Each calls `setup` once, for its function."""

    def __init__(self, setup: Callable[[], Callable[[T], R]], size: int, seconds: float) -> None:
        self._setup, self._size, self._seconds = setup, size, seconds
        self._workers: list[_Worker[T]] = []
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # The workers already fill the cores.

    def close(self) -> None:
        while self._workers:
            self._workers.pop().stop()

    def _fill(self, tasks: Iterator[T]) -> None:
        while True:
            idle = next((worker for worker in self._workers if worker.task is None), None)
            if (idle is None and len(self._workers) >= self._size) or (task := next(tasks, None)) is None:
                return
            if idle is None:
                self._workers.append(idle := _Worker(self._setup))
            idle.hand(task, self._seconds)

    def _lose(self, worker: _Worker[T], late: bool) -> Lost:
        if not late:
            worker.process.join(1)
        worker.stop()
        self._workers.remove(worker)
        if not worker.ready:
            raise RuntimeError("a worker process could not start")
        return Lost("timeout", f"{self._seconds:g}") if late else Lost("crash", str(worker.process.exitcode))

    def run(self, tasks: Iterable[T]) -> Iterator[tuple[T, R | Lost]]:
        """Each task with its answer, as they end."""
        waiting = iter(tasks)
        self._fill(waiting)
        while busy := [worker for worker in self._workers if worker.task is not None]:
            # In short waits, since on Windows a wait is not interrupted by Ctrl-C.
            answered, now = wait([worker.connection for worker in busy], 0.2), time.monotonic()
            ended: list[tuple[T, R | Lost]] = []
            for worker in busy:
                task = worker.task
                assert task is not None
                if worker.connection not in answered:
                    if now > worker.deadline:
                        ended.append((task, self._lose(worker, late=True)))
                    continue
                try:
                    answer = worker.connection.recv()
                except (EOFError, OSError):
                    ended.append((task, self._lose(worker, late=False)))
                    continue
                if worker.ready:
                    worker.task = None
                    ended.append((task, answer))
                else:
                    worker.ready = True
                    worker.hand(task, self._seconds)
            self._fill(waiting)
            yield from ended
