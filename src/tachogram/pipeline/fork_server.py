"""A process that imports the libraries once, and forks a copy of itself for each job of a run.

Importing pandas, SciPy and Matplotlib takes longer than most jobs do. Each job still has a process
of its own, with the streams, folder and environment that Snakemake gave it. Where there is no
server, as on a cluster, a job imports the libraries itself.
"""

import _thread
import contextlib
import gc
import importlib
import json
import os
import select
import signal
import socket
import sys
import tempfile
import threading
import traceback
from pathlib import Path
from typing import NoReturn

from tachogram.bundle import WORKFLOW
from tachogram.machine import THREAD_VARIABLES
from tachogram.pipeline.handover import ADDRESS_VARIABLE, INTERRUPTED, STREAMS, is_own_user

# In the order in which a run needs them. No job waits longer than one of these takes.
PRELOADED = (
    *("numpy", "tachogram.pipeline.jobs", "tachogram.cohorts.run.measure", "scipy.ndimage"),
    *("scipy.linalg", "scipy.fft", "pandas", "matplotlib.figure", "tachogram.cohorts.results"),
    *("matplotlib.backends.backend_agg", "statsmodels.regression.linear_model"),
    *("statsmodels.stats.multitest", "openpyxl", "docx", "scipy.signal", "wfdb", "scipy.io"),
)


def use_fork_server(is_wanted: bool) -> None:
    """Have the coming jobs use one, unless they belong on a cluster or in a conda environment."""
    if is_wanted:
        start_fork_server()
    else:
        os.environ.pop(ADDRESS_VARIABLE, None)


def start_fork_server() -> None:
    """Start one that lasts as long as this process, and tell later jobs where to find it."""
    if sys.platform != "linux" or ADDRESS_VARIABLE in os.environ:  # Only Linux forks safely.
        return
    with contextlib.suppress(OSError), socket.socket(socket.AF_UNIX) as listener:
        # An abstract address leaves no file behind.
        listener.bind("\0" + (address := f"tachogram-{os.urandom(16).hex()}"))
        listener.listen()
        watched, held = os.pipe()
        os.set_inheritable(held, True)  # `tachogram run` becomes Snakemake, and must still hold it.
        os.posix_spawn(
            sys.executable,
            [sys.executable, str(WORKFLOW / "scripts" / "job.py"), "--serve"],
            os.environ | dict.fromkeys(THREAD_VARIABLES, "1"),
            file_actions=[
                (os.POSIX_SPAWN_CLOSE, held),
                (os.POSIX_SPAWN_DUP2, watched, 0),
                (os.POSIX_SPAWN_DUP2, listener.fileno(), 1),
                (os.POSIX_SPAWN_OPEN, 2, os.devnull, os.O_WRONLY, 0),
            ],
        )
        os.close(watched)
        os.environ[ADDRESS_VARIABLE] = address


def serve() -> NoReturn:
    """Take jobs until standard input closes. Whenever none is waiting, import the next module.

    The socket to listen on comes as standard output.
    """
    listener, modules = socket.socket(fileno=os.dup(1)), list(PRELOADED)
    os.dup2(2, 1)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    while True:
        ready = select.select([listener, sys.stdin], [], [], 0 if modules else None)[0]
        _clear_finished_jobs()
        if sys.stdin in ready:
            os._exit(0)
        if not ready:
            importlib.import_module(modules.pop(0))
            gc.freeze()  # A job that searched these objects for cycles would copy their pages.
            continue
        with listener.accept()[0] as connection:
            if is_own_user(connection) and not os.fork():
                listener.close()
                _become_job(connection)


def _clear_finished_jobs() -> None:
    with contextlib.suppress(ChildProcessError):
        while os.waitpid(-1, os.WNOHANG)[0]:
            pass


def _become_job(connection: socket.socket) -> NoReturn:
    """Answer with one byte on taking the job, and with its exit status at the end."""
    status = 1
    try:
        from tachogram.pipeline.jobs import run_job_from_input

        for received, own in zip(socket.recv_fds(connection, 1, 3)[1], STREAMS, strict=True):
            os.dup2(received, own)
            os.close(received)
        request = json.loads(connection.makefile().readline())
        os.chdir(request["folder"])
        os.environ.clear()
        os.environ.update(request["environment"])
        tempfile.tempdir = None
        signal.signal(signal.SIGINT, _interrupt_once)
        connection.sendall(b"\n")
        threading.Thread(target=_interrupt_when_abandoned, args=[connection], daemon=True).start()
        status = run_job_from_input(Path(request["log_path"]))
        sys.stdout.flush()
    except (KeyboardInterrupt, ConnectionError):
        status = INTERRUPTED
    except Exception:
        traceback.print_exc()
    finally:
        signal.signal(signal.SIGINT, signal.SIG_IGN)  # The other end leaves once it has the status.
        with contextlib.suppress(OSError):
            connection.sendall(bytes([status]))
        os._exit(status)


def _interrupt_once(*_: object) -> None:
    """Ctrl-C reaches both a job and its starter, and the second must not break the clearing up."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    raise KeyboardInterrupt


def _interrupt_when_abandoned(connection: socket.socket) -> None:
    """Snakemake stops a job by stopping the process that handed it over."""
    with contextlib.suppress(OSError):
        connection.recv(1)
    _thread.interrupt_main()
