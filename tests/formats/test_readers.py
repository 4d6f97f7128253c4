"""Files as people save them give the same series as clean ones, or a message that says why not."""

import contextlib
import io

import edfio
import numpy as np
import openpyxl
import pandas as pd
import pytest
import wfdb
from hypothesis import HealthCheck, given, settings
from support.command import tachogram
from support.damage import DAMAGE, KEPT, damaged
from support.notices import codes, facts
from support.settings import ANALYSIS
from support.signals import ecg, ecg_with_breathing

from tachogram import TachogramError, file_indices
from tachogram.analysis.infer.signals import read_signal
from tachogram.analysis.load import load_beats
from tachogram.analysis.options import Source
from tachogram.cohorts.sheet.samples import read_sheet
from tachogram.formats.corrections import read_corrections
from tachogram.formats.file import File
from tachogram.formats.limits import BEAT_FILE_BYTES
from tachogram.formats.tables.grids import text_grid
from tachogram.formats.tables.layout import find_layout, take_body
from tachogram.formats.tables.reader import Table

RR_MS = np.rint(950 + 90 * np.sin(np.arange(40) * 0.9)).astype(int)
TIME_MS = np.concatenate([[0], RR_MS.cumsum()])


def lines(form, values=RR_MS):
    return "".join(
        form.format(v=v, s=v / 1000, i=i, t=TIME_MS[i] / 1000) + "\n" for i, v in enumerate(values)
    )


def commas(text):
    return text.replace(".", ",")


def load(path, **options):
    return load_beats(Source(path, reject="none", **options), ANALYSIS)


SAVED = {
    "plain": lines("{v}"),
    "seconds": lines("{s:.3f}"),
    "decimal commas": commas(lines("{s:.3f}")),
    "ragged decimal commas": commas(lines("{s:g}")),
    "quoted decimal commas": commas(lines('"{s:.3f}"')),
    "thousands": "RR\n" + lines("{v:,}"),
    "thousands with points": "RR\n" + lines("{v:,}").replace(",", "."),
    "thousands with spaces": lines("{v:,}").replace(",", "\u202f"),
    "title and empty rows": "Export 2024, März\n\nRR [MS]\n\n" + lines("{v}\n") + "\nEnd\n",
    "units in cells": lines("{v} ms"),
    "semicolons": "Zeit;RR-Intervall (s);Notiz\n" + commas(lines("{t:.3f};{s:.3f};é")),
    "declared delimiter": "sep=|\nn|IBI\n" + lines("{i}|{v}"),
    "row of units": "time,rr\ns,ms\n" + lines("{t},{v}"),
    "numbered": lines("{i},{v}"),
    "pandas": ",rr\n" + lines("{i},{v}.0"),
    "spaces": "# comment\n" + lines("  {t:.3f}   {s:.3f}"),
    "heart rate beside": "HR\tRR\n" + lines("63\t{v}") + "Mean\t950\n",
    "one row": ",".join(map(str, RR_MS)),
    "beat times": lines("{s:.3f}", TIME_MS),
    "late beat times": lines("{s:.3f}", TIME_MS + 50_000_000),
    "named times": "time_ms\n" + lines("{v}", TIME_MS),
    "old Mac": lines("{v}").replace("\n", "\r"),
    "Polar": "[Params]\nInterval=238\n\n[HRData]\n" + lines("{v}\t0"),
}


@pytest.mark.parametrize("text", SAVED.values(), ids=SAVED)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_the_same_series_however_it_is_saved(tmp_path, text, encoding):
    path = tmp_path / "Zoë's night.TXT"
    path.write_bytes(text.replace("\n", "\r\n").replace("\u202f", "\xa0").encode(encoding))
    assert load(path).series.nn_ms.tolist() == RR_MS.tolist()


@pytest.mark.parametrize("count", [997, 998, 999, 1000, 1001, 30_000])
def test_the_shortcut_for_a_plain_column_changes_nothing(tmp_path, count):
    text = "Title\nRR (ms)\n" + "".join(f"{value}\n" for value in np.resize(RR_MS, count))
    (path := tmp_path / "a.txt").write_text(text)
    grid = text_grid(path, text)
    assert Table(File(path)).body == take_body(path, grid, find_layout(path, grid))


@pytest.mark.parametrize("name", ["beats.csv", "ecg.csv"])
def test_a_short_file_is_opened_once(tmp_path, monkeypatch, name):
    both = pd.DataFrame(np.column_stack(ecg_with_breathing(duration_s=25, rate_hz=100)).round(3))
    both.to_csv(tmp_path / "ecg.csv", header=["ECG", "belt"], index=False)
    (tmp_path / "beats.csv").write_text(SAVED["semicolons"])
    opened, plain_open = [], io.open
    monkeypatch.setattr(io, "open", lambda f, *a, **k: opened.append(f) or plain_open(f, *a, **k))
    file_indices(tmp_path / name, **({"fs": 100, "resp": "belt"} if name == "ecg.csv" else {}))
    assert [str(file) for file in opened].count(str(tmp_path / name)) == 1


@pytest.mark.parametrize("clock", ["time", "Zeit (s)", "Elapsed Time", "t"])
def test_beats_and_signals_know_the_same_time_columns(tmp_path, clock):
    samples, _ = ecg(duration_s=20)
    table = pd.DataFrame({clock: np.arange(len(samples)) / 250, "ECG": samples})
    table.to_csv(tmp_path / "ecg.csv", index=False)
    assert read_signal(tmp_path / "ecg.csv").rate_hz == 250
    time_s = TIME_MS[1:] / 1000 + 60 * (np.arange(len(RR_MS)) > 19)
    pd.DataFrame({clock: time_s, "rr": RR_MS}).to_csv(tmp_path / "rr.csv", index=False)
    assert file_indices(tmp_path / "rr.csv")["n_gaps"] == 1


def test_a_workbook_and_an_array(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Cover page"])
    sheet = book.create_sheet()
    for row in [["Night one"], [], ["RR (s)"], *([value / 1000] for value in RR_MS)]:
        sheet.append(row)
    book.save(tmp_path / "a.xlsx")
    np.save(tmp_path / "a.npy", RR_MS)
    for name in ("a.xlsx", "a.npy"):
        assert load(tmp_path / name).series.nn_ms.tolist() == RR_MS.tolist()


@pytest.mark.parametrize(
    ("text", "said", "settled_by"),
    [
        (
            lines("{v:.6f}", 60_000 / RR_MS),
            "heart rates or sample counts.*argument `unit`",
            {"unit": "bpm"},
        ),
        ("HR\n" + lines("{v:.6f}", 60_000 / RR_MS), "holds heart rates", {"unit": "bpm"}),
        (lines("{v}", TIME_MS), "cumulative times or sample numbers", {"unit": "ms"}),
        (lines("{v}", TIME_MS * 2), "argument `fs`", {"fs": 2000}),
        (lines("{v}", RR_MS * 1000), "another unit", None),
        ("RR (ms)\n" + lines("{s}"), "no human heart", {"unit": "s"}),
        ("rr_a,rr_b\n" + lines("{v},{v}"), "argument `column`", {"column": "RR_b"}),
        (lines("{v}").replace("1020", "1O20"), "line 2: '1O20' is not a number", None),
        ("rr\n#DIV/0!\n" + lines("{v}"), "line 2", None),
        (lines("{v}").replace("1020", "-1020"), "negative", None),
        ("[Params]\nInterval=5\n[HRData]\n60\n61\n", "every 5 s", None),
        ("rr\n", "no column of numbers", None),
        ("", "empty", None),
    ],
)
def test_doubt_is_never_settled_silently(tmp_path, text, said, settled_by):
    (path := tmp_path / "a.csv").write_text(text)
    with pytest.raises(TachogramError, match=rf"a\.csv.*{said}"):
        load(path)
    if settled_by:
        assert load(path, **settled_by).series.nn_ms == pytest.approx(RR_MS, abs=0.01)


@pytest.mark.parametrize("rr_ms", [np.linspace(600, 1000, 301), np.array([400, 800, 1200])])
def test_intervals_that_only_lengthen_are_still_intervals(tmp_path, rr_ms):
    np.savetxt(tmp_path / "a.txt", rr_ms)
    assert load(tmp_path / "a.txt", unit="ms").series.nn_ms == pytest.approx(rr_ms)


def test_what_was_inferred_is_said(tmp_path):
    (path := tmp_path / "a.csv").write_text(SAVED["beat times"])
    assert facts(load(path).notices, "unit_inferred") == {"values": "beat times", "unit": "s"}
    path.write_text("rr_ms\n" + lines("{v}"))
    assert [one.code for one in load(path).notices] == ["rejection_off"]


def test_missing_values_and_jumps_in_time_are_gaps(tmp_path):
    rows = [
        f"{TIME_MS[i + 1] / 1000 + 60 * (i > 19)},{'NaN' if i == 9 else v}"
        for i, v in enumerate(RR_MS)
    ]
    (path := tmp_path / "a.csv").write_text("\n".join(["time,rr", *rows]))
    expected = np.concatenate([np.diff(part) for part in (RR_MS[:9], RR_MS[10:20], RR_MS[20:])])
    assert load(path).series.differences_ms().tolist() == expected.tolist()


def test_a_file_beyond_the_limit_is_refused_unread(tmp_path):
    with (path := tmp_path / "a.txt").open("wb") as file:
        file.write(b"800\n810\n" * 10_000)
        file.truncate(BEAT_FILE_BYTES + 2**20)
    with pytest.raises(TachogramError, match="over the limit"):
        load(path)


@pytest.mark.parametrize(
    ("file", "count"),
    [
        ("polar-hrm-bartels/exercise_rri.hrm", 4117),
        ("polar-hrm-bartels/rest_rri.txt", 910),
        ("polar-sensor-logger/Polar_Sense_PPI.txt", 442),
        ("polar-h10-csv/sample_data_ibi.csv", 620),
        ("garmin-fit/garmin-fenix-5-run.fit", 113),
        ("kubios/SampleExport.txt", 423),
        ("kubios/SampleReport.txt", 423),
        ("kubios/SampleSeries.npy", 423),
    ],
)
def test_real_exports(records, file, count):
    assert len(load(records("exports") / file).series.nn_ms) == count


@pytest.mark.parametrize(
    ("file", "said"),
    [
        ("garmin-fit/garmin-fenix-5-bike.fit", "no RR"),
        ("polar-sensor-logger/Polar_Sense_HR.txt", "heart rates"),
    ],
)
def test_real_exports_without_intervals(records, file, said):
    with pytest.raises(TachogramError, match=said):
        load(records("exports") / file)


def test_a_real_edf(records):
    row = file_indices(records("eegmat/1.0.0") / "Subject00_2.edf")
    assert "read_as_ecg" in codes(row)
    assert 90 < row["mean_hr_bpm"] < 110


@pytest.fixture(scope="module")
def signal_files(tmp_path_factory):
    folder, (samples, _) = tmp_path_factory.mktemp("signals"), ecg(duration_s=30)
    both = np.column_stack([np.linspace(0, 1, len(samples)), samples])
    wfdb.wrsamp("a", 250, ["mV"] * 2, ["Resp", "ECG"], both, fmt=["16"] * 2, write_dir=str(folder))
    channels = [edfio.EdfSignal(both[:, i], 250, label=n) for i, n in enumerate(["Resp", "ECG II"])]
    edfio.Edf(channels, annotations=[edfio.EdfAnnotation(1, None, "x")]).write(folder / "a.EDF")
    np.save(folder / "a.npy", both.T)
    rows = "".join(f"{i * 4};{value:.5f}\n" for i, value in enumerate(samples))
    (folder / "long.csv").write_text("Title\n\nTime (ms);EKG\n" + commas(rows), encoding="utf-16")
    (folder / "short.csv").write_text(
        "'Elapsed time','II'\n's','mV'\n"
        + "".join(f"{i / 250},{v:.5f}\n" for i, v in enumerate(samples[:2000]))
    )
    return folder, samples


@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("a.hea", ()),
        ("a.dat", ()),
        ("a.EDF", ()),
        ("a.npy", ("1", 250)),
        ("long.csv", ()),
        ("short.csv", ()),
    ],
)
def test_every_signal_format(signal_files, monkeypatch, name, options):
    monkeypatch.setattr("tachogram.formats.file.BLOCK", 1111)
    monkeypatch.setattr("tachogram.formats.readers.wfdb_records.BLOCK", 1111)
    signal = read_signal(signal_files[0] / name, *options)
    assert signal.rate_hz == 250
    assert signal.samples == pytest.approx(
        signal_files[1][: 2000 if "short" in name else None], abs=1e-3
    )


def test_a_rate_that_contradicts_the_file_is_refused(signal_files):
    with pytest.raises(TachogramError, match="250 Hz, not the 360"):
        read_signal(signal_files[0] / "a.hea", rate_hz=360)


def test_one_bad_file_does_not_lose_the_others_row(capsys, tmp_path):
    (tmp_path / "=1+1.txt").write_text(lines("{v}"))
    table, said = tachogram(
        capsys, "indices", tmp_path / "none.txt", tmp_path / "=1+1.txt", status=1
    )
    assert table["record"].tolist() == ["'=1+1"]
    assert "none.txt: does not exist" in said


SEEDS = {
    "a.csv": SAVED["semicolons"].encode(),
    "b.txt": SAVED["title and empty rows"].encode("utf-16"),
    "c.csv": SAVED["row of units"].encode(),
    "a.hrm": SAVED["Polar"].encode(),
    "k.txt": b"HRV ANALYSIS RESULTS\nRR INTERVAL DATA\n,Time,RR interval\n,(s),(s)\n"
    + lines(",{t},{s}").encode(),
    "sheet.csv": b"record,path,group,fs,start_s,date\n007,a.csv,x,250,1:00,1/2/2024\n2,a.csv,y\n",
    "c.json": b'{"format":"tachogram-corrections","version":1,"edits":[{"action":"add","r_s":1}]}',
}


@pytest.mark.parametrize("name", [*SEEDS, "a.npy", "a.EDF", "a.hea", "short.csv"])
@settings(suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(damage=DAMAGE, kept=KEPT)
def test_damaged_bytes_give_a_result_or_a_clear_error(tmp_path, signal_files, name, damage, kept):
    content = SEEDS.get(name) or (signal_files[0] / name).read_bytes()
    (path := tmp_path / name).write_bytes(damaged(content, damage, kept))
    with contextlib.suppress(FileExistsError):
        (tmp_path / "a.dat").symlink_to(signal_files[0] / "a.dat")
    readers = {"sheet.csv": read_sheet, "c.json": read_corrections}
    try:
        result = readers.get(name, file_indices if name in SEEDS else read_signal)(path)
    except TachogramError as error:
        assert path.stem in str(error)
    else:
        assert result
