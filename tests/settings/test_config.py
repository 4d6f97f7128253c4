from typing import get_args

import pytest

from tachogram.cli import main
from tachogram.configuration import load_config
from tachogram.errors import TachogramError
from tachogram.indices.aci import TIE_RULES
from tachogram.settings.kinds import TieRule
from tachogram.settings.loading import as_plain, defaults, read_changes


def nested(name, value):
    for key in reversed(name.split(".")):
        value = {key: value}
    return value


def test_the_types_and_the_defaults_have_the_same_keys_and_values():
    assert as_plain(load_config({})) == defaults()
    assert get_args(TieRule) == TIE_RULES


def test_settings_are_frozen():
    with pytest.raises(AttributeError, match="immutable"):
        load_config({}).aci.measurement.tie_rule = "drop"


@pytest.mark.parametrize(
    ("name", "value", "said"),
    [
        ("sead", 1, "Did you mean seed"),
        ("aci.measurement.tie_rul", "drop", "Did you mean tie_rule"),
        ("aci.measurement.tie_rule", "up", "is not one of .*third_sign"),
        ("aci", 3, "is not a section"),
        ("alpha", float("nan"), "is not a number that is above 0 and below 1"),
        ("seed", 1.5, "is not a whole number"),
        ("download.read_timeout_s", float("inf"), "is not finite"),
        ("aci.simulation.lengths", [], "a list of 1 or more"),
        ("aci.simulation.lengths", [64, 64], "twice"),
        ("long_term_hrv.statistics.max_rejected_pct", 101, "at most 100"),
        ("long_term_hrv.measurement.welch_overlap_points", 4000, "must be below"),
        ("long_term_hrv.measurement.bands_hz.lf", [0.15, 0.04], "must be below"),
        ("long_term_hrv.measurement.bands_hz.hf", [0.15, 3], "above half"),
        ("long_term_hrv.measurement.bands_hz.vhf", [0.4, 0.5], "no such setting"),
        ("cohort.measurement.rejection.range_ms", [300], "a list of 2 values"),
        ("cohort.datasets.afdb.version", "../1", "text of the form"),
    ],
)
def test_refused_by_name(name, value, said):
    with pytest.raises(TachogramError, match=f"{name}: .*{said}"):
        load_config(nested(name, value))


def test_all_problems_come_together():
    with pytest.raises(TachogramError) as refusal:
        load_config({"seed": -1, "alpha": 2, "cohort": {"datasets": {"afdb": {}}}})
    names = [line.split(":")[0].strip() for line in str(refusal.value).splitlines()[1:]]
    assert names == ["alpha", "cohort.datasets.afdb.version", "seed"]


def test_text_from_the_command_line_gets_its_type():
    changes = {"statistics": {"max_rejected_pct": "12.5", "equal_variances": "False"}}
    config = load_config({"long_term_hrv": changes, "across_papers": {"resamples": "1e3"}})
    statistics = config.long_term_hrv.statistics
    assert (statistics.max_rejected_pct, statistics.equal_variances) == (12.5, False)
    assert config.across_papers.resamples == 1000


@pytest.mark.parametrize(
    ("text", "key", "lines"),
    [
        ("cohort:\n  most_pages: 1\nseed: 1\ncohort:\n  batch_records: 2", "cohort", (1, 4)),
        ("cohort:\n  design: {}\n  'design': {}", "cohort.design", (2, 3)),
    ],
)
def test_a_repeated_key_is_refused_with_both_lines(tmp_path, capsys, text, key, lines):
    (path := tmp_path / "own.yaml").write_text(text)
    with pytest.raises(TachogramError, match=rf"own\.yaml.*`{key}`.* {lines[0]} .* {lines[1]}\b"):
        read_changes(path, {})
    assert main(["indices", "a.txt", "--configfile", str(path)]) == 1
    assert f"`{key}`" in capsys.readouterr().err


def test_a_key_may_recur_in_another_section_and_override_a_merged_one(tmp_path):
    (path := tmp_path / "own.yaml").write_text("a: &a {x: 1, y: 1}\nb: {<<: *a, x: 2}")
    assert read_changes(path, {}) == {"a": {"x": 1, "y": 1}, "b": {"x": 2, "y": 1}}
