"""A job behaves the same whether it is forked from the server or starts afresh."""

import json
import os
import signal
import subprocess
import sys
import time

import pytest

from tachogram.bundle import WORKFLOW
from tachogram.pipeline.handover import ADDRESS_VARIABLE, KILLED

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="Only Linux has the server.")

HOLDER = f"""
import os, sys
from tachogram.pipeline.fork_server import start_fork_server
start_fork_server()
print(os.environ["{ADDRESS_VARIABLE}"], flush=True)
sys.stdin.read()
"""
JOBS = """
import os, pathlib, time
from tachogram.errors import TachogramError

def describe():
    return {"out": {"parent": os.getppid(), "folder": os.getcwd(), "mark": os.environ["MARK"]}}

def fail():
    raise TachogramError("a cause")

def linger():
    pathlib.Path("pid.partial").write_text(str(os.getpid()))
    os.rename("pid.partial", "pid")
    try:
        for _ in range(600):
            time.sleep(0.05)
    finally:
        pathlib.Path("stopped").touch()
"""


@pytest.fixture
def server(tmp_path):
    (tmp_path / "own_jobs.py").write_text(JOBS)
    env = os.environ | {"PYTHONPATH": os.pathsep.join([str(tmp_path), *sys.path])}
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen([sys.executable, "-c", HOLDER], env=env, **pipes) as holder:
        yield holder, env | {ADDRESS_VARIABLE: holder.stdout.readline().strip(), "MARK": "ü"}


def start(function, folder, env):
    call = {"function": f"own_jobs:{function}", "arguments": {}, "inputs": {}}
    (folder / "call").write_text(json.dumps(call | {"outputs": {"out": "out.json"}}))
    command = [sys.executable, WORKFLOW / "scripts/job.py", "job.log"]
    with (folder / "call").open() as stdin, (folder / "stderr").open("w") as stderr:
        return subprocess.Popen(command, cwd=folder, env=env, stdin=stdin, stderr=stderr)


def wait_for(condition):
    deadline = time.monotonic() + 25
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


def description(folder, env):
    assert start("describe", folder, env).wait() == 0
    return json.loads((folder / "out.json").read_text())


def test_a_job_is_forked_with_its_own_folder_and_environment(server, tmp_path):
    found = description(tmp_path, server[1])
    assert found["parent"] != os.getpid()
    assert (found["folder"], found["mark"]) == (str(tmp_path), "ü")
    assert not (tmp_path / "stderr").read_text()


def test_a_failure_keeps_its_status_and_its_message(server, tmp_path):
    assert start("fail", tmp_path, server[1]).wait() == 1
    assert "a cause" in (tmp_path / "stderr").read_text()


def test_the_server_ends_with_its_run_and_jobs_then_start_afresh(server, tmp_path):
    holder, env = server
    holder.kill()
    wait_for(lambda: description(tmp_path, env)["parent"] == os.getpid())


def test_stopping_the_starter_stops_the_job(server, tmp_path):
    starter = start("linger", tmp_path, server[1])
    wait_for((tmp_path / "pid").exists)
    starter.kill()
    starter.wait()
    wait_for((tmp_path / "stopped").exists)


def test_a_job_that_the_system_kills_is_a_failure(server, tmp_path):
    starter = start("linger", tmp_path, server[1])
    wait_for((tmp_path / "pid").exists)
    os.kill(int((tmp_path / "pid").read_text()), signal.SIGKILL)
    assert starter.wait() == KILLED


def test_ctrl_c_stops_a_job_once_and_with_no_traceback(server, tmp_path):
    starter = start("linger", tmp_path, server[1])
    wait_for((tmp_path / "pid").exists)
    for pid in (int((tmp_path / "pid").read_text()), starter.pid):
        os.kill(pid, signal.SIGINT)
    assert starter.wait() != 0
    wait_for((tmp_path / "stopped").exists)
    assert not (tmp_path / "stderr").read_text()
