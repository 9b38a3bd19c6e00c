"""Each job in a process of its own, so that a crash or a hang costs only that job."""

import multiprocessing
import os
import signal
import tempfile
import threading
import traceback
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from typing import Any

from hidronorma.problems import InputError
from hidronorma.web.messages import refusal

_AT_ONCE = 2
JOBS = "hidronorma.web.jobs"


def _work(pipe: Any) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is the server's to handle.
    import_module(JOBS)
    try:
        job, arguments, scratch = pipe.recv()
    except (EOFError, OSError):
        return
    tempfile.tempdir = scratch  # Even if the process is killed, its files go with that folder.
    threading.Thread(target=_end_with_server, daemon=True).start()
    try:
        module, _, name = job.partition(":")
        pipe.send(("done", getattr(import_module(module), name)(*arguments)))
    except InputError as error:
        pipe.send(("refused", error.problems))
    except Exception as error:
        traceback.print_exc()
        pipe.send(("broken", type(error).__name__))


def _end_with_server() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


class _Worker:
    def __init__(self) -> None:
        context = multiprocessing.get_context("spawn")
        self.pipe, theirs = context.Pipe()
        self.process = context.Process(target=_work, args=(theirs,), daemon=True)
        self.process.start()
        theirs.close()

    def stop(self) -> None:
        self.process.kill()
        self.process.join()


class Workers:
    """One process always waits with the engine imported, which hides the time that takes."""

    def __init__(self, seconds: float, scratch: Path) -> None:
        self.seconds, self.scratch = seconds, scratch
        self._lock, self._turns = threading.Lock(), threading.Semaphore(_AT_ONCE)
        self._spare: _Worker | None = _Worker()
        self._busy: set[_Worker] = set()

    def _take(self) -> _Worker:
        with self._lock:
            if self._spare is None:
                raise refusal("offline")
            worker = self._spare if self._spare.process.is_alive() else _Worker()
            self._spare = _Worker()
            self._busy.add(worker)
        return worker

    def run(self, job: str, *arguments: object) -> Any:
        """Call `module:function`. Whatever goes wrong is raised as an `InputError`."""
        with self._turns, tempfile.TemporaryDirectory(dir=self.scratch, ignore_cleanup_errors=True) as folder:
            worker = self._take()
            try:
                worker.pipe.send((job, arguments, folder))
                if not worker.pipe.poll(self.seconds):
                    raise refusal("timed_out", n=round(self.seconds))
                status, value = worker.pipe.recv()
            except (EOFError, OSError):
                worker.process.join(1)
                status, value = "broken", f"exit {worker.process.exitcode}"
            finally:
                worker.stop()
                worker.pipe.close()
                with self._lock:
                    self._busy.discard(worker)
        if status == "refused":
            raise InputError(value)
        if status == "broken":
            raise refusal("crashed", cause=value)
        return value

    def close(self) -> None:
        with self._lock:
            workers, self._spare = [self._spare, *self._busy], None
        for worker in filter(None, workers):
            with suppress(OSError, ValueError):
                worker.stop()
