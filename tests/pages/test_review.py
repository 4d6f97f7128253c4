import json

import numpy as np
import pytest
from support.command import tachogram

from tachogram import TachogramError, file_indices, find_beats
from tachogram.formats.corrections import read_corrections
from tachogram.series.edit import Edit
from tachogram.signals.ecg.edits import apply_edits
from tachogram.signals.ecg.synthetic import synthetic_ecg, with_noise

R_S = np.arange(1.0, 40)


@pytest.fixture
def recording(tmp_path):
    """A beat each second, but the one at 21 s comes early and the one at 5 s is absent."""
    r_s = np.delete(np.where(R_S == 21, 20.65, R_S), 4)
    path = tmp_path / "a <b>&é.npy"
    np.save(path, with_noise(synthetic_ecg(r_s, 400, 250), 35, np.random.default_rng(0)))
    return path


def test_the_round_trip_in_chromium(capsys, recording, tmp_path, open_page):
    before, page_path = recording.read_bytes(), tmp_path / "review.html"
    tachogram(capsys, "review", recording, "--fs", 250, "-o", page_path)
    page = open_page(page_path)
    assert page.inner_text("h1").startswith("a <b>&é.npy")

    def place(time_s):
        box = page.locator("#ecg").bounding_box()
        return box["x"] + 1 + page.evaluate("time => xOf(time)", time_s), box["y"] + 150

    def drag(from_s, to_s):
        page.mouse.move(*place(from_s))
        page.mouse.down()
        page.mouse.move(*place(to_s), steps=3)
        page.mouse.up()

    page.click("text=Add beat")
    page.mouse.click(*place(5.0))
    page.click("text=Place Q")
    page.mouse.click(*place(1.9))
    page.click("text=Select and drag")
    drag(3.0, 3.1)
    drag(7.355, 7.45)
    for time_s, button in ((8, "#delete"), (9, "#reject"), (4, "#delete")):
        page.mouse.click(*place(time_s))
        page.click(button)
    page.keyboard.press("Control+z")
    for _ in range(8):
        page.click("#next")
        if "premature" in page.inner_text("#status"):
            break
    assert "Beat at 20.650 s: premature" in page.inner_text("#status")
    page.click("#zoom-in")
    assert page.evaluate("view.span") == 5
    with page.expect_download() as download:
        page.click("#save")
    download.value.save_as(saved := tmp_path / "a.json")

    actions = [edit.action for edit in read_corrections(saved).edits]
    assert actions == ["add", "move_q", "move", "move_t", "delete", "reject"]
    options = ("--fs", 250, "--corrections", saved)
    beats = tachogram(capsys, "beats", recording, *options)[0]
    assert beats["r_s"].tolist() == pytest.approx(page.evaluate("beats.map(b => b.r)"), abs=1e-3)
    assert beats["r_s"][:8].tolist() == pytest.approx([1, 2, 3.1, 4, 5, 6, 7, 9], abs=0.05)
    assert (beats["qrs_onset_s"][1], beats["t_end_s"][6]) == pytest.approx((1.9, 7.45), abs=0.01)
    assert beats["qt_template_ms"][6] == pytest.approx(beats["qt_ms"][6], abs=0.01)
    row = file_indices(recording, fs=250, corrections=saved)
    assert (row["n_edits"], row["n_rejected_reviewer"]) == (6, 2)
    assert recording.read_bytes() == before

    tachogram(capsys, "review", recording, *options, "-o", page_path)
    assert "6 edits." in open_page(page_path, width=390).inner_text("#status")


def test_edits_change_which_beats_are_early(recording):
    beats = find_beats(np.load(recording), 250)
    assert "premature" not in apply_edits(beats, [Edit("move", 20.65, 21.0)]).label
    assert "premature" not in apply_edits(beats, [Edit("accept", 20.66)]).label
    assert len(apply_edits(beats, [Edit("delete", 10.5), Edit("add", 10.01)])) == len(beats)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"version": 2}, "Upgrade"),
        ({"format": "other"}, "not a corrections file"),
        ({"edits": [{"action": "move", "r_s": 1}]}, "edit 1 is malformed"),
        ({"signature": "1-abc"}, "another recording"),
    ],
)
def test_a_wrong_corrections_file_is_refused(recording, tmp_path, change, cause):
    content = {"format": "tachogram-corrections", "version": 1, "edits": []} | change
    (tmp_path / "c.json").write_text(json.dumps(content))
    with pytest.raises(TachogramError, match=rf"c\.json.*{cause}"):
        file_indices(recording, fs=250, corrections=tmp_path / "c.json")


def test_the_page_never_replaces_the_recording(capsys, recording):
    said = tachogram(capsys, "review", recording, "--fs", 250, "-o", recording, status=1)[1]
    assert "file of its own" in said
