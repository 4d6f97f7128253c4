"""Each paper's own analysis on a user's cohort."""

import numpy as np
import pandas as pd
import pytest
import yaml
from support.mirrors import closed_port
from support.signals import ecg_with_breathing
from support.workflow import ROOT, snakemake

from tachogram.cohorts.papers.roles import cast
from tachogram.cohorts.sheet.samples import read_sheet
from tachogram.configuration import load_config
from tachogram.errors import TachogramError

ILL = "=<b>ill</b>"
pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("papers")]


def run(folder, rows, papers, mirror=None, **more):
    (folder / "samples.csv").write_text("\n".join(rows), encoding="utf-8")
    config = {"samples": "samples.csv", "cohort": {"papers": papers}} | more
    (folder / "config.yaml").write_text(yaml.safe_dump(config))
    return snakemake(folder, mirror=mirror or closed_port())


def read(folder, name):
    return pd.read_csv(folder / "results/cohorts" / f"{name}.csv")


def test_a_sheet_of_the_papers_records_gives_table_2_again(records, tmp_path):
    rows = ["record,path,group"] + [
        f"{path.stem},{path},{name}"
        for name in ("nsr2db", "chf2db")
        for path in sorted(records(f"{name}/1.0.0").glob("*.ecg"))
    ]
    (tmp_path / "samples.csv").write_text("\n".join(rows))
    change = "cohort={papers: {long_term_hrv: {healthy: nsr2db, ill: chf2db}}}"
    target = "results/cohorts/long_term_hrv"
    snakemake(tmp_path, target, "--config", "samples=samples.csv", change, mirror=closed_port())
    for name in ("table_2", "classifier", "cohort"):
        committed = pd.read_csv(ROOT / f"results/long_term_hrv/{name}.csv")
        again = read(tmp_path, f"long_term_hrv/{name}").filter(committed.columns)
        pd.testing.assert_frame_equal(again, committed[again.columns], rtol=1e-5, check_dtype=False)
    assert read(tmp_path, "long_term_hrv/table_2").at[0, "published_normal_mean"] == 138.94


@pytest.fixture(scope="module")
def breathing(tmp_path_factory):
    """Four healthy and four ill subjects. The ill have less RSA, and a mouthpiece enlarges it."""
    folder, rows = (
        tmp_path_factory.mktemp("papers"),
        ["record,path,group,subject,condition,fs,ecg,resp"],
    )
    for number in range(8):
        group, amplitude_ms = ("well", 50 + 4 * number) if number < 4 else (ILL, 3 * number)
        for condition, rise_ms in (("nose", 0), ("mouthpiece", 15 + number)):
            name = f"s{number} {condition}"
            np.save(
                folder / f"{name}.npy",
                np.column_stack(ecg_with_breathing(amplitude_ms + rise_ms, -10, 270)),
            )
            rows.append(f"{name},{name}.npy,{group},s{number},{condition},250,0,1")
    both = {"healthy": "well/nose", "ill": f"{ILL}/nose"}
    papers = dict.fromkeys(("long_term_hrv", "qt_variability"), both) | {"trimmed_rmssd": None}
    papers |= {
        "aci": both | {"free": "nose", "paced": "Mouthpiece"},
        "polar_rsa": {"without": "nose", "with": "mouthpiece"},
    }
    return folder, run(
        folder, [*rows, "lost,lost.npy,well,s9,nose,250,0,1"], papers, pdf_figures=True
    )


def test_the_claims_that_need_such_data_are_judged(breathing):
    folder, printed = breathing
    claims = pd.concat(
        read(folder, f"{key}/claims") for key in ("polar_rsa", "qt_variability")
    ).set_index("id")
    assert claims.at["polar_rsa.mouthpiece", "verdict"] == "replicated"
    assert claims.at["polar_rsa.agrees_with_peak_valley", "verdict"] == "replicated"
    assert claims.at["qt_variability.change.sdnn_ms", "verdict"] == "replicated"
    rises_ms = read(folder, "polar_rsa/table_2")["amplitude_change_ms"]
    assert rises_ms.tolist() == pytest.approx(15 + np.arange(8), abs=2)
    sdnn = read(folder, "qt_variability/table_2").iloc[0]
    assert (sdnn["healthy_n"], sdnn["ill_n"], sdnn["published_healthy_mean"]) == (4, 4, 52)
    assert read(folder, "aci/t_tests")["test"].tolist() == ["paired", "unpaired"]
    assert len(read(folder, "trimmed_rmssd/table_2")) == 16 * 5
    assert "[paper_records_failed]" in printed


def test_records_too_short_for_a_paper_are_kept_with_the_reason(breathing):
    assert "a record needs 2 segments of 300 s, has 1: see records.csv" in breathing[1]
    assert len(read(breathing[0], "long_term_hrv/records")) == 8


def test_a_paper_that_cannot_run_says_why_and_costs_no_other(tmp_path):
    files = sorted((ROOT / "examples/synthetic").glob("0*_1.txt"))[:6]
    rows = [f"r{n},{path},{'ab'[n % 2]}" for n, path in enumerate(files)]
    both = {"healthy": "a", "ill": "b"}
    printed = run(tmp_path, ["record,path,group", *rows], {"qt_variability": both, "aci": both})
    assert printed.count("[paper_not_run]") == 1
    assert "not an ECG" in read(tmp_path, "qt_variability/failures").at[0, "reason"]
    assert read(tmp_path, "aci/t_tests")["test"].tolist() == ["unpaired"]


def test_figures_come_as_pdf_too(breathing):
    pictures = list((breathing[0] / "results/cohorts").rglob("*.png"))
    assert len(pictures) > 12
    assert all(b"/Font" in path.with_suffix(".pdf").read_bytes() for path in pictures)


@pytest.mark.parametrize("key", ["aci", "qt_variability"])
def test_its_page_shows_users_text_as_text(breathing, open_page, key):
    page = open_page(breathing[0] / "results/cohorts/report.html", 390)
    page.click(f"a >> text={key}")
    assert f"{ILL}/nose" in page.inner_text("ul")
    assert page.evaluate("document.documentElement.scrollWidth") <= 390


@pytest.mark.parametrize(
    ("papers", "said"),
    [
        ({"acl": {}}, "Did you mean aci"),
        ({"aci": {"helthy": "a", "ill": "b"}}, "Did you mean healthy"),
        ({"polar_rsa": {"with": "a"}}, "play without and with"),
        ({"qt_variability": None}, "play healthy and ill"),
        ({"long_term_hrv": {"healthy": "a", "ill": "A"}}, "same records cannot play"),
    ],
)
def test_roles_are_checked_before_any_job(papers, said):
    with pytest.raises(TachogramError, match=said):
        load_config({"cohort": {"papers": papers}})


def test_a_role_that_no_record_plays_is_refused_with_the_names_that_exist():
    samples = read_sheet(ROOT / "examples/samples.csv").samples
    with pytest.raises(TachogramError, match=r"ill is 'sick'.*Choose among: varied, steady"):
        cast("aci", {"healthy": "varied", "ill": "sick"}, samples)
