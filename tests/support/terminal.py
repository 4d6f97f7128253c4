"""Run a command with a pseudo-terminal as its standard error."""

import os
import pty
import re
import subprocess
import tempfile
import termios
from contextlib import suppress


def on_terminal(command, size=(24, 100), **options):
    """The exit status, the standard output, and everything that was sent to the terminal."""
    screen, terminal = pty.openpty()
    termios.tcsetwinsize(terminal, size)
    shown = b""
    with tempfile.TemporaryFile("w+") as output:
        with subprocess.Popen(command, stdout=output, stderr=terminal, **options) as process:
            os.close(terminal)
            with suppress(OSError):  # Linux reports the end of a terminal as an error.
                while chunk := os.read(screen, 65536):
                    shown += chunk
        os.close(screen)
        output.seek(0)
        return process.returncode, output.read(), shown.decode()


def bars(shown, unit):
    """Each drawing of the bar that counts this unit, as done, total and the time left."""
    found = re.findall(rf"\| (\d+)/(\d+) {unit}, (\S+) left", shown)
    return [(int(done), int(total), left) for done, total, left in found]


def final_lines(shown):
    """What stays on the screen, where a carriage return lets later text overwrite a line."""
    lines = []
    for sent in shown.split("\n"):
        line = ""
        for part in sent.split("\r"):
            line = part[3:] if part.startswith("\x1b[K") else part + line[len(part) :]
        lines.append(line.rstrip())
    return lines
