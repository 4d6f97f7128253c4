"""Hand a job to the run's fork server. This starts every job, so it imports next to nothing."""

import json
import os
import socket
import struct

ADDRESS_VARIABLE = "TACHOGRAM_FORK_SERVER"
STREAMS = (0, 1, 2)
KILLED, INTERRUPTED = 137, 130  # as a shell reports them


def handed_over(log_path: str) -> int | None:
    """The job's exit status, or None if no server took the job."""
    if not (address := os.environ.get(ADDRESS_VARIABLE)):
        return None
    request = {"log_path": log_path, "folder": os.getcwd(), "environment": dict(os.environ)}  # noqa: PTH109
    with socket.socket(socket.AF_UNIX) as connection:
        try:
            connection.connect("\0" + address)
            if not is_own_user(connection):
                return None
            socket.send_fds(connection, [b"\n"], STREAMS)
            connection.sendall(json.dumps(request).encode() + b"\n")
            if not connection.recv(1):
                return None
        except OSError:
            return None
        status = connection.recv(1)
    return status[0] if status else KILLED


def is_own_user(connection: socket.socket) -> bool:
    """Whether this user is at the other end. Any user can reach an abstract address."""
    credentials = connection.getsockopt(socket.SOL_SOCKET, socket.SO_PEERCRED, 12)
    return bool(struct.unpack("iII", credentials)[1] == os.geteuid())
