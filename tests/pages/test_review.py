import json

import numpy as np
import pytest
from support.command import tachogram
from support.signals import spoilt_polar_file
from support.workflow import ROOT

from tachogram import TachogramError, file_indices, find_beats
from tachogram.analysis.load import find_beats_of, in_window_of, read, whole_beats
from tachogram.analysis.options import Source
from tachogram.analysis.suspects import find_suspects
from tachogram.configuration import cohort_settings, load_config
from tachogram.formats.corrections import read_corrections
from tachogram.series.edit import Edit
from tachogram.signals.ecg.synthetic import synthetic_ecg, with_noise
from tachogram.signals.edits import apply_edits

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
        ({"version": 4}, "Upgrade"),
        ({"format": "other"}, "not a corrections file"),
        ({"edits": [{"action": "move", "r_s": 1}]}, "edit 1 is malformed"),
        ({"edits": [{"action": "reject_stretch", "r_s": 5, "to_s": 4}]}, "edit 1 is malformed"),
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
    assert "must end in .html" in said


def drag_over(page, canvas, shown, from_s, to_s):
    box = page.locator(canvas).bounding_box()
    xs = [box["x"] + 1 + page.evaluate(f"time => xOf(time, {shown})", s) for s in (from_s, to_s)]
    page.mouse.move(xs[0], box["y"] + 60)
    page.mouse.down()
    page.mouse.move(xs[1], box["y"] + 60, steps=3)
    page.mouse.up()


def saved_from(page, path):
    with page.expect_download() as download:
        page.click("#save")
    download.value.save_as(path)
    return path


def test_the_round_trip_of_a_polar_file(capsys, tmp_path, open_page):
    clean_ms, path = spoilt_polar_file(tmp_path / "a.hrm")
    tachogram(capsys, "review", path, "-o", tmp_path / "a.html")
    page = open_page(tmp_path / "a.html")
    assert page.inner_text("#left").startswith("3 left")
    for kind, button in (("missed beat", "#split"), ("extra beat", "#delete")):
        page.click("#next")
        assert kind in page.inner_text("#status")
        page.click(button)
    assert page.inner_text("#left").startswith("1 left")
    page.click("#next")
    page.click("text=Accept these")
    page.click("text=Reject a stretch")
    drag_over(page, "#rr", "range", 20.5, 30.5)
    assert page.inner_text("#left").startswith("Nothing left")

    saved = saved_from(page, tmp_path / "a.json")
    table = tachogram(capsys, "nn", path, "--all", "--corrections", saved)[0]
    assert len(table) == len(clean_ms)
    assert table["rr_ms"][:250].tolist() == pytest.approx(clean_ms[:250], abs=20)
    out = table["rejected_as"].notna()
    assert set(table["rejected_as"][out]) == {"reviewer"}
    assert table["time_s"][out].tolist() == pytest.approx(range(21, 32), abs=0.4)
    assert out.tolist() == page.evaluate("beats.slice(1).map((_, i) => reasonOf(i + 1) > 0)")
    assert not table["doubtful"][245:255].any()
    with pytest.raises(TachogramError, match="another recording"):
        file_indices(ROOT / "examples/synthetic/001_1.txt", corrections=saved)


def test_next_never_goes_back_after_a_deletion(capsys, tmp_path, open_page):
    tachogram(capsys, "review", spoilt_polar_file(tmp_path / "a.hrm")[1], "-o", tmp_path / "a.html")
    page, seen_s = open_page(tmp_path / "a.html"), []
    page.select_option("#order", "time")
    for keys in ("n", "n", "Delete n"):
        for key in keys.split():
            page.keyboard.press(key)
        seen_s.append(page.evaluate("view.selected.r"))
    assert seen_s == pytest.approx([102, 200.4, 250.8], abs=1)
    page.select_option("#kind", "missed beat")
    assert page.inner_text("#left").startswith("1 left")
    page.keyboard.press("n")
    assert page.evaluate("view.selected.r") == seen_s[0]
    box = page.locator("#rr").bounding_box()
    page.mouse.move(box["x"] + 400, box["y"] + 50)
    page.mouse.wheel(0, -100)
    page.wait_for_function("range.span < 0.9 * whole")


def test_each_suspects_effect_is_what_its_edit_does(records):
    source = Source(records("mitdb/1.0.0") / "200.hea", end_s=300)
    settings = cohort_settings(load_config({})).measurement
    found = find_beats_of(reading := read(source, settings))

    def rmssd_ms(*edits):
        recording = in_window_of(source, whole_beats(reading, settings, found, edits))
        return np.sqrt(np.mean(recording.series.differences_ms() ** 2))

    suspects = find_suspects(
        in_window_of(source, whole_beats(reading, settings, found)), settings.doubt
    )
    sizes_ms = [abs(one.effect_ms) for one in suspects]
    assert sizes_ms == sorted(sizes_ms, reverse=True)
    assert len(suspects) > 50
    for one in suspects[:25]:
        action = ("accept" if one.is_out else "reject") + "_stretch" * (one.to_s > one.from_s)
        change_ms = rmssd_ms(Edit(action, one.from_s, one.to_s)) - rmssd_ms()
        assert change_ms == pytest.approx(one.effect_ms, abs=1e-4), one


def test_all_beats_of_one_shape_at_once(capsys, tmp_path, open_page):
    r_s = np.arange(1.0, 90)
    turned = np.arange(len(r_s)) % 8 == 4
    ecg = synthetic_ecg(r_s[~turned], 400, 250, None, 91) - synthetic_ecg(
        r_s[turned], 400, 250, None, 91
    )
    np.save(path := tmp_path / "a.npy", with_noise(ecg, 35, np.random.default_rng(0)))
    tachogram(capsys, "review", path, "--fs", 250, "-o", tmp_path / "a.html")
    page = open_page(tmp_path / "a.html")
    card = page.locator("#shapes figure", has_text="Shape 2")
    for action, label, normal in (("Reject", "rejected", 0), ("Accept", "normal", 11)):
        card.get_by_text(f"{action} all").click()
        assert f"11 beats, {normal} normal" in card.inner_text()
        saved = saved_from(page, tmp_path / "a.json")
        beats = tachogram(capsys, "beats", path, "--fs", 250, "--corrections", saved)[0]
        assert (set(beats["label"][turned]), set(beats["label"][~turned])) == ({label}, {"normal"})
    page.click("#undo")
    assert "11 edits" in page.inner_text("#status")


def edited_row(path, edits, **options):
    entries = [dict(zip(("action", "r_s", "to_s"), edit, strict=False)) for edit in edits]
    content = {
        "format": "tachogram-corrections",
        "version": 2,
        "kind": "intervals",
        "edits": entries,
    }
    path.with_suffix(".json").write_text(json.dumps(content))
    return file_indices(path, corrections=path.with_suffix(".json"), **options)


def test_a_reviewer_overrules_the_rhythm_but_not_a_gap(tmp_path):
    rr_ms = np.random.default_rng(0).uniform(450, 1100, 400).round()
    rr_ms[200] = np.nan
    np.save(path := tmp_path / "a.npy", rr_ms)
    assert edited_row(path, [])["rhythm"] == "fibrillation"
    row = edited_row(path, [("sinus_stretch", 0, 999)])
    assert (row["rhythm"], row["n_rejected_rhythm"]) == ("sinus", 0)
    row = edited_row(path, [("accept_stretch", 0, 999)])
    assert (row["rejected_pct"], row["n_gaps"]) == (0, 1)


@pytest.mark.parametrize("reject", ["auto", "none"])
def test_the_last_verdict_counts(tmp_path, reject):
    np.save(path := tmp_path / "a.npy", np.tile([990.0, 1010], 50))
    edits = [("reject_stretch", 10, 20), ("accept_stretch", 12, 14), ("reject", 40), ("reject", 50)]
    row = edited_row(path, [*edits, ("accept", 50)], reject=reject)
    assert row["n_rejected_reviewer"] == 8 + 2


def test_deleting_a_labelled_beat_keeps_its_neighbours_labels(tmp_path):
    labels = {10.4: "Q", 20.0: "V", 20.4: "Q"}
    times_s = sorted({*map(float, range(60)), *labels})
    (path := tmp_path / "a.txt").write_text("".join(f"{s} {labels.get(s, 'N')}\n" for s in times_s))
    row = edited_row(path, [("delete", 10.4), ("delete", 20.4)])
    assert (row["n_intervals"], row["n_rejected_label"]) == (59, 2)


def test_undo_takes_a_whole_saved_step_and_only_in_its_own_window(capsys, tmp_path, open_page):
    _, path = spoilt_polar_file(tmp_path / "a.hrm")
    beat_s = np.cumsum([0, *map(int, path.read_text().split("[HRData]")[1].split())]) / 1000
    edits = [
        {"action": "reject", "r_s": beat_s[i], "joined": i in (21, 22)}
        for i in (9, 20, 21, 22, 300)
    ]
    saved = {"format": "tachogram-corrections", "version": 2, "kind": "intervals", "edits": edits}
    (corrections := tmp_path / "a.json").write_text(json.dumps(saved))
    options = ("--corrections", corrections, "--end", 200, "-o", tmp_path / "a.html")
    tachogram(capsys, "review", path, *options)
    page = open_page(tmp_path / "a.html")
    page.keyboard.press("Control+z")
    assert "Undone: reject 3 beats" in page.inner_text("#status")
    for _ in range(3):
        page.keyboard.press("Control+z")
    assert page.evaluate("edits.map((edit) => edit.r_s)") == [beat_s[300]]
