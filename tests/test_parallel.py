"""`tachogram indices` on many files."""

import os
import subprocess
import sys
import time

import pytest
from support.terminal import bars, final_lines, on_terminal
from support.workflow import ROOT

from tachogram import TachogramError
from tachogram.parallel import in_order, shared_out

FILES = [str(path) for path in sorted((ROOT / "examples/synthetic").glob("00*.txt"))[::-1][:6]]


def wait_for_the_other(item):
    """Finishes only if another process is at work at the same time, and the second one first."""
    folder, number = item
    (folder / str(number)).touch()
    for _ in range(3000):
        if (folder / str(1 - number)).exists():
            time.sleep(0.1 * (1 - number))
            return number
        time.sleep(0.01)
    return None


@pytest.mark.skipif(sys.platform != "linux", reason="needs workers that are forked")
@pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")  # The test runner has threads.
def test_items_are_worked_on_together_and_come_back_in_order(tmp_path):
    with in_order(wait_for_the_other, [(tmp_path, 0), (tmp_path, 1)], 2) as results:
        assert list(results) == [0, 1]
    with pytest.raises(TachogramError, match="--jobs"), in_order(os._exit, [1, 1], 2) as results:
        list(results)


@pytest.mark.parametrize("size", [(24, 100), (0, 0)])
def test_rows_keep_their_order_and_only_a_terminal_sees_progress(size):
    command = [sys.executable, "-m", "tachogram", "indices", *FILES[:3], "absent.txt", *FILES[3:]]
    alone = subprocess.run([*command, "--jobs", "1"], capture_output=True, text=True)
    status, rows, shown = on_terminal([*command, "-j", "3"], size)
    assert (status, rows) == (1, alone.stdout)
    records = [line.split(",")[0] for line in rows.splitlines()[1:]]
    assert [f"{record}.txt" for record in records] == [name[-9:] for name in FILES]
    assert {total for _, total, _ in bars(shown, "files")} == {7}
    assert final_lines(shown) == alone.stderr.split("\n")
    assert not bars(alone.stderr, "files")


@pytest.mark.parametrize("cores", [1, 2])
def test_shared_tasks_give_their_results_in_order(cores):
    found = shared_out(dict.fromkeys("abc", os.getpid), cores)
    assert list(found) == ["a", "b", "c"]
    assert len(set(found.values())) == (cores if sys.platform == "linux" else 1)


def test_an_error_in_the_other_process_is_raised_in_this_one():
    with pytest.raises(ZeroDivisionError):
        shared_out({"a": lambda: 1, "b": lambda: 1 / 0}, 2)
