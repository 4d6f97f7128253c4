"""`tachogram new`: which files are recordings, who is who, and what is written."""

import csv
import gzip
import re
from pathlib import Path

import numpy as np
import openpyxl
import pytest
import yaml

from tachogram.cli import main
from tachogram.cohorts.draft import writing
from tachogram.cohorts.draft.guessing import guess_labels
from tachogram.cohorts.draft.matching import match_names
from tachogram.cohorts.sheet.samples import read_sheet

RR = "\n".join(map(str, np.random.default_rng(0).integers(780, 840, 90))) + "\n"


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def put(names, content=RR):
    for name in names.split() if isinstance(names, str) else names:
        (path := Path("data", name)).parent.mkdir(parents=True, exist_ok=True)
        packed = path.suffix == ".gz"
        path.write_bytes(gzip.compress(content.encode()) if packed else content.encode())


def new(capsys, *options, folder="data"):
    """The sheet's columns, the design, and the codes of the notices."""
    status = main(["new", folder, *options])
    printed = capsys.readouterr().err
    assert status == 0, printed
    with Path("samples.csv").open(encoding="utf-8-sig", newline="") as stream:
        rows = list(csv.DictReader(stream))
    config = yaml.safe_load(Path("config.yaml").read_text(encoding="utf-8"))
    assert config["samples"] == "samples.csv"
    columns = {name: [row[name] for row in rows] for name in rows[0]}
    return columns, config["cohort"]["design"], set(re.findall(r"\[(\w+)\]$", printed, re.M))


@pytest.mark.parametrize(
    ("names", "last"),
    [
        ("s1_sit s1_run s2_sit s2_high_bike", {"subject": "s2", "condition": "high_bike"}),
        ("S01_Rest S01-tilt s2_tilt s1_walk s02.REST", {"subject": "s2", "condition": "Rest"}),
        ("P1rest P1tilt P2rest P2tilt", {"subject": "P2", "condition": "tilt"}),
        (
            "controls/01/pre controls/01/post patients/07/post patients/07/pre",
            {"subject": "07", "group": "patients", "visit": "pre"},
        ),
        (
            "control/P01_baseline control/P01_stress hf/P02_stress hf/P02_baseline",
            {"subject": "P02", "group": "hf", "condition": "baseline"},
        ),
        ("AB_2026-03-02 CD_20260303", {"subject": "CD", "date": "2026-03-03"}),
        ("AB_2026-03-02 AB_2026-03-03", {"subject": "AB", "date": "2026-03-03"}),
        ("anna_pre anna_post bob_pre bob_post", {"subject": "bob", "visit": "post"}),
        ("ctrl01 ctrl02 pat01 pat02", {"subject": "pat02", "group": "pat"}),
        ("rest/01 rest/02 tilt/01 tilt/02", {"subject": "02", "condition": "tilt"}),
        ("rest01 rest02 tilt01 tilt02", {"subject": "02", "condition": "tilt"}),
        ("control_01 control_02 patient_01 patient_02", {"subject": "02", "group": "patient"}),
        ("01_T0 01_T1 02_T0 02_T1", {"subject": "02", "visit": "T1"}),
        ("user_1/RR user_2/RR", {"subject": "user_2"}),
    ],
)
def test_names_as_people_write_them(names, last):
    labels, notices = guess_labels(names.split())
    assert labels[-1] == last
    assert "names_ambiguous" not in {one.code for one in notices}


@pytest.mark.parametrize(
    ("names", "last"),
    [
        ("S0_1 S0_2 S1_1 S1_2", {"subject": "S1"}),
        ("1_1 1_2 2_1 2_2", {}),
        ("anna_1 anna_2 bob_1 bob_2", {}),
        ("red/S1 red/S2 blue/S1 blue/S2", {"subject": "blue_S2"}),
    ],
)
def test_an_ambiguous_part_is_left_out(names, last):
    labels, notices = guess_labels(names.split())
    assert labels[-1] == last
    assert "names_ambiguous" in {one.code for one in notices}


def test_names_without_a_scheme_get_no_labels():
    names = ["watch/run-5", "watch/bike", "strap/rest", "strap/noisy", "lab/export", "lab/b"]
    assert guess_labels(names)[0] == [{}] * 6


def test_a_second_device_is_settled_by_choosing_one():
    names = [f"all/s{n}/{c}/{d}" for n in "12" for c in ("sit", "walk") for d in ("belt", "cable")]
    (doubt,) = guess_labels(names)[1]
    assert doubt.facts["patterns"] == '--pattern "{subject}/{condition}/belt"'


def test_the_pattern_that_is_shown_settles_the_names(capsys):
    put("S0_1.txt S0_2.txt S1_1.txt S1_2.txt")
    shown = guess_labels(["S0_1", "S0_2", "S1_1", "S1_2"])[1][-1].facts["patterns"]
    columns, design, _ = new(capsys, "--pattern", shown.split('"')[1])
    assert columns["visit"] == ["1", "2", "1", "2"]
    assert design == {"between": [], "within": ["visit"], "reference": {"visit": "1"}}


def test_a_pattern_has_folders_and_wildcards(capsys):
    put("x/a/subject_1_hand_bike-9.txt x/b/subject_2_rest-7.txt x/odd.txt")
    columns, _, codes = new(capsys, "--pattern", "{group}/{subject}_{condition}-*")
    assert columns["subject"] == ["subject_1", "subject_2"]
    assert columns["condition"] == ["hand_bike", "rest"]
    assert "files_not_used" in codes


def test_numbers_under_two_groups_are_different_people(capsys):
    put([f"{g}/{n}/{v}.txt" for g in ("af", "control") for n in "12" for v in ("pre", "post")])
    columns, design, codes = new(capsys)
    assert set(columns["subject"]) == {"control_1", "control_2", "af_1", "af_2"}
    assert design == {
        "between": ["group"],
        "within": ["visit"],
        "reference": {"group": "control", "visit": "pre"},
    }
    assert "names_repeat_in_groups" in codes


def test_visits_are_in_order_though_the_first_subject_missed_some(capsys):
    put("s1_post.txt s2_post.txt s2_week10.txt s2_week2.txt s2_pre.txt")
    new(capsys)
    assert read_sheet(Path("samples.csv")).visits == ["pre", "week2", "week10", "post"]


def test_dates_get_no_reference(capsys):
    put([f"{who}_2026-03-0{day}.txt" for who in ("AB", "CD") for day in (2, 9)])
    assert new(capsys)[1]["reference"] == {}


def test_companions_are_left_out(capsys):
    put("1.hea", "1 1 250 90\n1.dat 16\n")
    put("2.hea", "2 1 250 90\n2.dat 16\n")
    put("3.vhdr", "Brain Vision Data Exchange Header File\nDataFile=3.eeg\n")
    put("1.dat 1.atr 2.atr 2.st 3.eeg 3.vmrk README.txt .4.txt SHA256SUMS.txt results/5.csv")
    put("6/IBI.csv 6/BVP.csv 6/EDA.csv 6/tags.csv")
    put("notes.txt", "The strap slipped in 2 subjects.\n")
    paths = new(capsys)[0]["path"]
    assert sorted(paths) == ["data/1.hea", "data/2.atr", "data/3.vhdr", "data/6/IBI.csv"]


def test_bids_with_its_participants(capsys):
    for who in ("01", "02"):
        for visit in "12":
            stem = f"sub-{who}/ses-{visit}/func/sub-{who}_ses-{visit}_task-rest"
            put([f"{stem}_{end}" for end in ("physio.tsv.gz", "events.tsv", "bold.nii.gz")])
    put("participants.tsv", "participant_id\tage\nsub-01\t30\nsub-02\tn/a\n")
    columns, design, _ = new(capsys)
    assert columns["subject"] == ["sub-01", "sub-01", "sub-02", "sub-02"]
    assert columns["age"] == ["30", "30", "", ""]
    assert design["within"] == ["visit"]


@pytest.mark.parametrize(
    ("ours", "theirs", "pairs"),
    [
        ("sub-07 sub-08", "7 9", {"sub-07": "7"}),
        ("S7", "sub-07", {"S7": "sub-07"}),
        ("C7 P7", "7", {}),
        ("C7 P8", "7 8", {}),
        ("C7", "P7", {}),
        ("7", "07 007", {}),
        ("7 07", "07", {"07": "07"}),
        ("C07 P07", "c7 p7", {"C07": "c7", "P07": "p7"}),
    ],
)
def test_names_are_forgiven_only_where_that_is_unambiguous(ours, theirs, pairs):
    assert match_names(ours.split(), theirs.split()) == pairs


@pytest.mark.parametrize("name", ["people.csv", "people.xlsx"])
def test_a_table_of_subjects_is_joined(capsys, name):
    put("S1.txt S2.txt S3.txt")
    rows = [["My study"], [], ["No", "Subject ID", "Group", "Age (y)", "Date"]]
    rows += [[1, 2, "ill", 40, "May"], [2, 1, "control", 30, "May"], [3, 9, "ill", 50, "June"]]
    if name.endswith("csv"):
        put(name, "".join(";".join(map(str, row)) + "\r\n" for row in rows))
    else:
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append(row)
        book.save(f"data/{name}")
    columns, _, codes = new(capsys, "--subjects", f"data/{name}")
    assert list(zip(columns["subject"], columns["group"], columns["age_y"], strict=True)) == [
        ("S1", "control", "30"),
        ("S2", "ill", "40"),
        ("S3", "", ""),
    ]
    assert "date" not in columns
    assert {"subjects_not_in_table", "subjects_without_recording", "cells_to_fill"} <= codes
    assert re.search(r"# +covariates: \[.*age_y", Path("config.yaml").read_text())


def test_the_tables_groups_tell_repeated_numbers_apart(capsys):
    put("controls/1.txt controls/2.txt patients/1.txt patients/2.txt")
    Path("t.csv").write_text("id,group,age\n1,patient,61\n2,patient,62\n1,control,31\n2,control,32")
    columns = new(capsys, "--subjects", "t.csv")[0]
    assert columns["age"] == ["31", "32", "61", "62"]
    assert len(set(columns["subject"])) == 4


def test_a_missing_rate_gets_a_column_and_an_option_fills_it(capsys):
    peaks = np.cumsum(np.random.default_rng(0).integers(190, 210, 90))
    put("s1.txt s2.txt", "\n".join(map(str, peaks)))
    columns, _, codes = new(capsys, "--unit", "samples")
    assert columns["fs"] == ["", ""] and "option_needed" in codes
    Path("samples.csv").unlink()
    Path("config.yaml").unlink()
    columns, _, codes = new(capsys, "--unit", "samples", "--fs", "250")
    assert columns["fs"] == ["250", "250"] and "option_needed" not in codes


def test_any_name_comes_back_and_none_is_a_formula(capsys):
    names = ["=1+1.txt", 'a,"b".txt', "Zoë 心.txt", "#1.txt", " x.txt", "-y;z.txt", "@.txt", "t "]
    for name in names:
        Path(name).write_text(RR)
    columns = new(capsys, folder=".")[0]
    assert not [c for cells in columns.values() for c in cells if c.startswith(tuple("=+-@"))]
    assert {s.source.path.name for s in read_sheet(Path("samples.csv")).samples} == set(names)


@pytest.mark.parametrize("there", ["samples.csv", "config.yaml"])
def test_nothing_is_overwritten(there):
    put("s1.txt")
    Path(there).write_text("mine")
    assert main(["new", "data"]) == 1
    assert {path.name for path in Path().iterdir()} == {"data", there}
    assert Path(there).read_text() == "mine"


def test_a_failure_leaves_neither_file(monkeypatch):
    def fill_the_disk(path, text):
        if path.name == "config.yaml":
            raise OSError(28, "No space left on device")

    put("s1.txt")
    monkeypatch.setattr(writing, "write_text", fill_the_disk)
    assert main(["new", "data"]) == 1
    assert [path.name for path in Path().iterdir()] == ["data"]


@pytest.mark.parametrize(
    "arguments",
    [
        "absent",
        "data/s1.txt",
        "data --pattern {person}",
        "data --pattern {subject",
        "data --pattern x{subject}",
        "data --subjects absent.csv",
        "data --subjects data/s1.txt",
        "data --fs 0",
    ],
)
def test_bad_input_writes_nothing(arguments):
    put("s1.txt s2.txt")
    assert main(["new", *arguments.split()]) == 1
    assert [path.name for path in Path().iterdir()] == ["data"]


def test_event_markers_are_offered_as_windows(capsys):
    put("p01.txt p02.txt")
    put("p01_events.csv p02_events.csv", "onset,label\n0,rest\n30,head up\n")
    codes = new(capsys)[2]
    assert "markers_not_used" in codes and "labels_from_names" not in codes
    text = re.sub(r"(?m)^  # (?=windows:|  )", "  ", Path("config.yaml").read_text())
    assert yaml.safe_load(text)["cohort"]["windows"] == {
        label: {"marker": label} for label in ("rest", "head up")
    }
