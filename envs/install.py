"""Bring .venv up to date for `./run`: the package and the named extras, at the locked versions.

Usage: install.py [EXTRA...]. It needs only the standard library.
"""

import hashlib
import os
import re
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
# Relative to the root, since uv splits some of its arguments at spaces.
VENV, LOCK = Path(".venv"), Path("envs/requirements.lock")
PYTHON, STAMP, LOG = VENV / "bin/python", VENV / "installed", VENV / "install.log"
NEWEST_WITH_WHEELS = (3, 13)
PIP = (PYTHON, "-m", "pip")
UV = "uv>=0.8,<1"
IMPORT_ALL = """
import contextlib, importlib, sys
for name in sys.argv[1:]:
    with contextlib.suppress(ImportError):
        importlib.import_module(name)
"""


def succeeds(*command: str | Path, **variables: str) -> bool:
    """Run a command, with its output in the log."""
    with LOG.open("a") as log:
        try:
            done = subprocess.run(command, stdout=log, stderr=log, env=os.environ | variables)
        except OSError as error:
            print(error, file=log)
            return False
    return done.returncode == 0


def failure(cause: str) -> SystemExit:
    """The end of an install that failed, with the installer's own last words."""
    last = LOG.read_text(errors="replace").strip().splitlines()[-6:]
    return SystemExit("\n".join([f"Could not make .venv: {cause}", f"{LOG} ends with:", *last]))


def diagnosis(log: str, version: tuple[int, int]) -> str:
    """Why packages could not be installed, and the cure."""
    python = "Python {}.{}".format(*version)
    if "No space left" in log:
        return "the disk is full. Free about 1 GB."
    if re.search(r"CERTIFICATE_VERIFY_FAILED|invalid peer certificate", log):
        return (
            "the package index's certificate is not trusted. If your network inspects traffic, "
            "name its certificate in SSL_CERT_FILE and PIP_CERT."
        )
    if re.search(r"\b407\b.{0,3}Proxy|proxy authenticat", log, re.IGNORECASE):
        return "the proxy wants a login. Set HTTPS_PROXY=http://USER:PASSWORD@HOST:PORT."
    if built := re.search(r"Failed (?:to build|building wheel for) [`']?([\w.-]+)", log):
        newest = "python{}.{}".format(*NEWEST_WITH_WHEELS)
        other = f", or install {newest} and run PYTHON={newest} ./run" * (
            version > NEWEST_WITH_WHEELS
        )
        return (
            f"{built[1]} has no ready-built wheel for {python} on this system, and building it "
            f"failed. Install a C compiler and Python's headers{other}."
        )
    if re.search(r"NewConnectionError|ConnectTimeout|ProxyError|Failed to establish", log):
        return "the package index did not answer. The first run needs it, so check the network."
    return f"the locked packages could not be installed for {python}."


def make_environment() -> None:
    """Make .venv, unless this script already runs in it."""
    if Path(sys.prefix).resolve() == VENV.resolve():
        LOG.write_text("")
        return
    shutil.rmtree(VENV, ignore_errors=True)
    VENV.mkdir(exist_ok=True)
    if not succeeds(sys.executable, "-m", "venv", VENV):
        raise failure("Python's venv module failed. On Debian and Ubuntu, install python3-venv.")


def find_uv() -> str | None:
    """The machine's own uv, or else one that pip puts into .venv."""
    own = VENV / "bin/uv"
    if found := shutil.which(own) or shutil.which("uv"):
        return found
    options = ("--only-binary", ":all:", "--retries", "1")
    return str(own) if succeeds(*PIP, "install", *options, UV) else None


def uv_variables() -> dict[str, str]:
    """Give uv the index that pip is set to use, as it does not read pip's settings."""
    listed = subprocess.run([*PIP, "config", "list"], capture_output=True, text=True).stdout
    indexes = re.findall(r"^(:env:|global|install)\.index-url='(.*)'", listed, re.MULTILINE)
    own = {"UV_DEFAULT_INDEX", "UV_INDEX_URL"} & set(os.environ)
    variables = {"UV_DEFAULT_INDEX": min(indexes)[1]} if indexes and not own else {}
    offline = re.search(r"\.no-index='(1|true|yes)'", listed, re.IGNORECASE)
    return variables | ({"UV_OFFLINE": "1"} if offline else {})


def install(requirements: list[str], moved: bool) -> bool:
    """Install with uv, or else with pip. In a clone that moved, the commands are written again."""
    steps = (
        ["--constraint", str(LOCK), *requirements],
        ["--no-deps", "--no-build-isolation", "--editable", "."],
    )
    if uv := find_uv():
        command = (uv, "pip", "install", "--python", str(PYTHON), *["--reinstall"] * moved)
        variables = uv_variables()
        if all(succeeds(*command, *step, **variables) for step in steps):
            return True
    LOG.write_text("")  # What pip says now decides the diagnosis.
    if not (succeeds(*PIP, "--version") or succeeds(PYTHON, "-m", "ensurepip")):
        return False
    command = (*PIP, "install", "--no-compile", *["--force-reinstall"] * moved)
    return all(succeeds(*command, *step) for step in steps)


def compile_what_is_used() -> None:
    """Cache the bytecode of what the package imports, where Python is told not to by itself."""
    paths = sorted(Path("src").rglob("*.py"))
    source = "".join(path.read_text(encoding="utf-8") for path in paths)
    names = sorted(set(re.findall(r"^ *(?:from|import) (?!tachogram)([\w.]+)", source, re.M)))
    names += ["snakemake.cli", "snakemake.workflow", "snakemake.executors.local"]
    variables = os.environ | {"PYTHONDONTWRITEBYTECODE": ""}
    commands = [[PYTHON, "-c", IMPORT_ALL, *order] for order in (names, names[::-1])]
    commands.append([PYTHON, "-m", "compileall", "-q", "src"])
    for process in [subprocess.Popen(command, env=variables) for command in commands]:
        process.wait()


def main(extras: set[str]) -> None:
    """Install what is lacking. The stamp is written last, so a broken-off install is resumed."""
    os.chdir(ROOT)
    project = tomllib.loads(Path("pyproject.toml").read_text(encoding="utf-8"))["project"]
    groups = project["optional-dependencies"]
    if unknown := extras - set(groups):
        raise SystemExit(f"There is no extra {unknown.pop()}. Choose among: {', '.join(groups)}.")
    if "dev" in extras:
        extras = extras - {"dev"} | {"test", "lint"}
    version = hashlib.sha256(LOCK.read_bytes() + repr(project).encode()).hexdigest()
    place = hashlib.sha256(os.fsencode(ROOT)).hexdigest()
    inside = Path(sys.prefix).resolve() == VENV.resolve()
    stamp = STAMP.read_text(errors="replace").split() if inside and STAMP.is_file() else []
    had = set(stamp[2:]) & set(groups) if stamp[:2] == [place, version] else None
    if had is not None and extras <= had:
        return
    extras |= had or set()
    what = f", with those for {' and '.join(sorted(extras))}" if extras else ""
    print(f"Installing the locked packages into .venv{what}. This happens once.", file=sys.stderr)
    make_environment()
    wanted = project["dependencies"] + [n for extra in ("build", *extras) for n in groups[extra]]
    if not install(wanted, moved=bool(stamp) and stamp[0] != place):
        raise failure(diagnosis(LOG.read_text(errors="replace"), sys.version_info[:2]))
    if sys.dont_write_bytecode:
        compile_what_is_used()
    STAMP.write_text(" ".join([place, version, *sorted(extras)]))


if __name__ == "__main__":
    try:
        main(set(sys.argv[1:]))
    except OSError as error:
        sys.exit(f"Could not make .venv: {error}. Check the free space and the permissions.")
    except KeyboardInterrupt:
        sys.exit(130)
