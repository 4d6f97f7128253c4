"""Synthetic files in the layouts of real devices give their known answers."""

import csv
import gzip
import shlex
from pathlib import Path

import numpy as np
import pytest
from support.command import tachogram
from support.exports import EXPORTS

from tachogram import TachogramError, file_indices
from tachogram.cli import main

CASES = list(csv.DictReader((EXPORTS / "expected.csv").read_text().splitlines()))


def check(table, expected):
    for name, wanted in (pair.split("=") for pair in expected.split()):
        seen = table.at[0, name] if name in table else np.nan
        if wanted == "empty":
            assert np.isnan(seen), name
        elif name == "n_intervals":
            assert seen == pytest.approx(float(wanted), abs=2), name
        else:
            share = 0.01 if name in ("mean_nn_ms", "duration_s") else 0.03
            assert seen == pytest.approx(float(wanted), rel=share), name


@pytest.mark.parametrize("case", CASES, ids=[f"{c['file']} {c['arguments']}" for c in CASES])
def test_an_export(capsys, exports, case):
    verb, *options = shlex.split(case["arguments"])
    path, refusal = exports / case["file"], case["refusal_naming"]
    table, said = tachogram(capsys, verb, path, *options, status=int(bool(refusal)))
    if refusal:
        assert refusal in said.replace(str(path), "")
    else:
        check(table, case["expected"])


@pytest.mark.parametrize(
    "name",
    [
        "opensignals_ecg.txt",
        "labchart_two_blocks.txt",
        "apple_ecg_de.csv",
        "shimmer_ecg.csv",
        "ecglogger.csv",
    ],
)
def test_gzip_changes_nothing(capsys, exports, name):
    plain, packed = (
        tachogram(capsys, "indices", p)[0] for p in (exports / name, EXPORTS / f"{name}.gz")
    )
    assert plain.equals(packed)


def test_gzip_is_held_to_the_limit_by_what_it_holds(capsys, tmp_path, monkeypatch):
    monkeypatch.setattr("tachogram.formats.limits.BEAT_FILE_BYTES", 2**20)
    (path := tmp_path / "a.sml.gz").write_bytes(gzip.compress(b"<sml>" + b" " * 2**24))
    assert "over the limit" in tachogram(capsys, "indices", path, status=1)[1]


def test_xml_entities_are_never_expanded(capsys, tmp_path):
    entities = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(12))
    text = f'<!DOCTYPE sml [<!ENTITY e0 "800 ">{entities}]><sml><R-R><Data>&e12;</Data></R-R></sml>'
    (path := tmp_path / "a.sml").write_text(text)
    assert "'&e12;' among its intervals" in tachogram(capsys, "indices", path, status=1)[1]


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("apple_ecg_en.csv", b"Name,\nDate of Birth,", b"Name,Quixote\nDate of Birth,1931-07-09"),
        ("unclosed.edf", 8, b"X M 09-JUL-1931 Quixote"),
        ("ishne.ecg", 28, b"Quixote 1931"),
        ("firstbeat_IBI.csv", b"Start", b"Name: Quixote\nBorn: 09.07.1931 00:00:00\nStart"),
    ],
)
@pytest.mark.parametrize("verb", ["indices", "inspect"])
def test_no_name_or_birth_date_is_printed(capsys, exports, tmp_path, name, old, new, verb):
    content = (
        (exports / name).read_bytes().replace(b"\r\n", b"\n")
        if "csv" in name
        else (exports / name).read_bytes()
    )
    changed = (
        content.replace(old, new)
        if "csv" in name
        else content[:old] + new + content[old + len(new) :]
    )
    assert b"Quixote" in changed
    (tmp_path / name).write_bytes(changed)
    assert main([verb, str(tmp_path / name)]) == 0
    printed = "".join(capsys.readouterr())
    assert "Quixote" not in printed
    assert "1931-" not in printed


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (b"%PDF-1.4\n", "PDF"),
        (b'<?xml version="1.0"?>\n<TrainingCenterDatabase>\n<a>800</a>', "TCX.*FIT"),
        (b'<?xml version="1.0"?>\n<other>\n<a>800</a>', "an XML file"),
        (b'{"exercises": [{"duration": 800}]}', "a JSON file"),
        (b"PK\x03\x04" + bytes(60), "an archive"),
        (b"\x89HDF\r\n\x1a\n" + bytes(60), "HDF5"),
        (gzip.compress((EXPORTS / "ishne.ecg").read_bytes()), "ISHNE inside gzip"),
    ],
    ids=range(7),
)
def test_what_is_not_read_is_named(tmp_path, content, said):
    (path := Path(tmp_path, "a.bin")).write_bytes(content)
    with pytest.raises(TachogramError, match=said):
        file_indices(path)
