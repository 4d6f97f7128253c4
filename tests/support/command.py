import io

import pandas as pd

from tachogram.cli import main


def tachogram(capsys, *arguments, status=0):
    """The table that the command printed, and its messages."""
    returned = main([str(argument) for argument in arguments])
    out, err = capsys.readouterr()
    assert returned == status, err
    return pd.read_csv(io.StringIO(out), dtype={"record": str}) if out else None, err
