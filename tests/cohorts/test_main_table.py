"""The answer and the main table say what models.csv says, in every format."""

import io
import re
import shutil
import subprocess

import docx
import numpy as np
import pandas as pd
import pytest
from support.studies import study

from tachogram.cohorts.report.methods_text import methods_paragraphs
from tachogram.configuration import cohort_settings, load_config
from tachogram.pages.journal import p_text, with_interval

ODD = r"50% R&D_$x^2 #{a} ~\b <i>"


def two_by_two(ratio=1.4, second=ODD):
    rng = np.random.default_rng(0)
    subject, visit = (a.ravel() for a in np.indices((24, 2)))
    ln_y = (
        rng.normal(3.5, 0.3, 24)[subject]
        + rng.normal(0, 0.08, 48)
        + np.log(ratio) * visit * (subject >= 10)
    )
    labels = {"subject": [f"s{n}" for n in subject], "visit": np.array(["pre", "post"])[visit]}
    return pd.DataFrame(labels | {"group": np.where(subject < 10, "control", second), "ln_y": ln_y})


@pytest.fixture(scope="module")
def trial(tmp_path_factory):
    found = study(tmp_path_factory.mktemp("table"), two_by_two()[:-1])
    return found, found.files()


def numbers_in(text):
    return [float(one.replace("−", "-")) for one in re.findall(r"−?\d+(?:\.\d+)?", text)]


def test_the_table_has_each_cells_summary_and_n_and_the_models_effect(trial):
    found, files = trial
    table, data = pd.read_csv(io.StringIO(files["main_table"])), two_by_two()[:-1]
    after = data.loc[(data["group"] == ODD) & (data["visit"] == "post"), "ln_y"]
    rmssd, rate = (
        table[(table["index"] == i) & (table["Visit"] == "post")].iloc[0]
        for i in ("rmssd_ms", "mean_hr_bpm")
    )
    assert numbers_in(rmssd[ODD]) == pytest.approx(
        [*np.exp(after).quantile([0.5, 0.25, 0.75]), 13], abs=0.051
    )
    assert numbers_in(rate[ODD]) == pytest.approx(
        [105 - 10 * after.mean(), 10 * after.std(), 13], abs=0.051
    )
    names = ["estimate", "low", "high"]
    expected = found.effect("group:visit")[names].tolist()
    assert rmssd[names].tolist() == pytest.approx(expected)
    assert numbers_in(rmssd["Effect (95 % CI)"]) == pytest.approx(expected, abs=0.0051)
    assert rmssd["Corrected p"] == "< 0.001"


def test_word_has_the_same_cells(trial):
    found, files = trial
    (table,) = docx.Document(io.BytesIO(files["main_table_word"])).tables
    cells = [[cell.text for cell in row.cells] for row in table.rows]
    assert cells == [found.main.printed.header, *found.main.printed.rows]


def test_latex_takes_a_users_text_as_text(trial, tmp_path):
    text = trial[1]["main_table_latex"]
    rows = [line for line in text.splitlines() if line.endswith(r"\\")]
    assert {len(re.findall(r"(?<!\\)&", row)) for row in rows} == {5}
    assert text.isascii() and not re.search(r"(?<!\\)[%_#^]", text.split("\n", 1)[1])
    if not shutil.which("pdflatex"):
        pytest.skip("compiling the table needs pdflatex")
    start = r"\documentclass{article}\usepackage{array,booktabs,graphicx}\begin{document}"
    (tmp_path / "a.tex").write_text(f"{start}\n{text}\\end{{document}}")
    subprocess.run(
        ["pdflatex", "-halt-on-error", "a.tex"], cwd=tmp_path, check=True, capture_output=True
    )


@pytest.mark.parametrize(("ratio", "signs"), [(1.4, "+−"), (0.7, "−+"), (1, ("not", "not"))])
def test_the_answer_has_the_direction_of_the_effect(tmp_path, ratio, signs):
    found = study(tmp_path, two_by_two(ratio, "drug"))
    for sentence, sign in zip(found.answer, signs, strict=True):
        assert re.search(r"\bnot\b|[+−]", sentence)[0] == sign
    estimate = found.effect("group:visit")["estimate"]
    assert pytest.approx(estimate, abs=0.0051) in numbers_in(found.answer[0])


def test_three_groups_name_the_pairs_that_differ(tmp_path):
    noise = np.tile(np.linspace(-0.1, 0.1, 10), 3)
    table = {
        "group": np.repeat(["control", "mild", "severe"], 10),
        "ln_y": np.repeat([4, 4, 3.5], 10) + noise,
    }
    found = study(tmp_path, table)
    assert found.answer[0].count("39 % lower in the severe group") == 2
    assert [row["contrast"] for row in found.main.numbers[:4]] == [
        "(all levels)",
        "mild vs control",
        "severe vs control",
        "severe vs mild",
    ]


def test_a_small_cohort_is_not_told_of_hopeless_rank_tests(tmp_path):
    found = study(
        tmp_path,
        two_by_two().query("subject in ['s0', 's1', 's2', 's20', 's21', 's22']"),
        {"indices": []},
    )
    assert (found.analysis.simple.comparison["least_p_corrected"] > 0.05).any()
    assert not [one for one in found.notices if "rank" in one.text()]


@pytest.mark.parametrize(
    ("values", "text"),
    [
        ((1.02735, 0.95852, 1.10113), "1.027 (0.959 to 1.101)"),
        ((-0.004, -1.2, 1.19), "0.0 (−1.2 to 1.2)"),
        ((1234.5, 800.2, 1900.9), "1234 (800 to 1901)"),
        ((3.14159, np.nan, np.nan), "3.14"),
    ],
)
def test_an_estimate_and_its_interval_share_their_decimals(values, text):
    assert with_interval(*values) == text


def test_no_p_is_rounded_across_the_level():
    assert [p_text(p) for p in (0.04996, 0.05004, 0.0009, np.nan)] == [
        "0.04996",
        "0.050",
        "< 0.001",
        "",
    ]


def test_each_of_several_comparisons_gets_a_line_after_the_count(tmp_path):
    table = {
        "group": np.repeat(["control", "mild", "severe"], 10),
        "ln_y": np.repeat([4, 4, 3.5], 10) + np.tile(np.linspace(-0.1, 0.1, 10), 3),
    }
    lead, *comparisons = study(tmp_path, table).answer[0].splitlines()
    assert numbers_in(lead) == [2, 3]
    assert [numbers_in(line)[:2] for line in comparisons] == [[39, 0.607]] * 2


def test_effects_go_by_term_with_the_joint_test_first_and_share_their_decimals(tmp_path):
    rng = np.random.default_rng(0)
    subject, phase = (a.ravel() for a in np.indices((24, 3)))
    table = {
        "subject": [f"s{n}" for n in subject],
        "group": np.where(subject < 12, "control", "ill"),
        "condition": np.array(["supine", "tilt", "recovery"])[phase],
        "ln_y": rng.normal(3.5, 0.4, 24)[subject] + rng.normal(0, 0.1, 72) - 0.5 * (phase == 1),
    }
    rows = study(tmp_path, table).main.frame().dropna(subset="term")
    for _, own in rows.groupby("index"):
        assert own["term"].tolist() == ["group", *["condition"] * 4, *["group:condition"] * 4]
        assert np.flatnonzero(own["contrast"] == "(all levels)").tolist() == [1, 5]
        decimals = re.findall(r"\d+\.?(\d*)", " ".join(own["Effect (95 % CI)"]))
        assert len(set(map(len, decimals))) == 1


def test_the_methods_give_the_windows_and_only_the_rejection_that_was_applied(trial):
    found = trial[0]
    window = {"marker": "stand_up", "offset_s": 37, "length_s": 211}
    changes = {"preset": "kubios", "cohort": {"windows": {"tilt": window}}}
    text = methods_paragraphs(found.analysis, cohort_settings(load_config(changes)))[0]
    assert "stand_up" in text
    assert {37, 211, round(found.analysis.included["duration_s"].median())} <= set(numbers_in(text))
    assert "ectopic" in found.methods and "ectopic" not in text
