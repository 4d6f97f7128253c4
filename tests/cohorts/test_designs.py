"""Each design recovers a planted effect from a sheet as people write it, or says why it cannot."""

import numpy as np
import pandas as pd
import pytest
from support.notices import facts
from support.studies import study

from tachogram import TachogramError

pytestmark = pytest.mark.slow

RATIO, NOISE = 1.3, 0.04
LN = np.log(RATIO)


def people(groups, visits=("",), conditions=("",), seed=0):
    """Each subject at each visit and condition, with a level of their own and extra columns."""
    rng, rows = np.random.default_rng(seed), []
    for group, size in groups.items():
        for _ in range(size):
            own = {
                "group": group,
                "number": len(rows),
                "age": rng.integers(25, 70),
                "sex": rng.choice(["f", "m"]),
            }
            own |= {"subject": f"P{len(rows)}", "level": rng.normal(3.5, 0.15)}
            rows += [
                own | {"visit": v, "step": k, "condition": c}
                for k, v in enumerate(visits)
                for c in conditions
            ]
    table = pd.DataFrame(rows)
    table["ln_y"] = table.pop("level") + rng.normal(0, NOISE, len(table))
    return table.assign(remarks=rng.choice(["", "ok", "late"], len(table)))


def planted(table, where):
    table = table.assign(ln_y=table["ln_y"] + LN * where)
    # A consequence of the effect, which must never be adjusted for unasked.
    return table.assign(wellbeing=(table["ln_y"] * 10).round(1)).drop(columns=["step", "number"])


def assert_recovered(row, ratio=RATIO, within=0.06):
    assert row["estimate"] == pytest.approx(ratio, rel=within)
    assert row["p_corrected"] < 0.05


def trial(visits, groups=None):
    table = people(groups or {"exercise": 19, "control": 12}, visits)
    return planted(table, (table["group"] == "exercise") & (table["step"] == len(visits) - 1))


def on_own_dates(table, spread_days, seed=1):
    starts = dict(
        zip(
            table["subject"],
            np.random.default_rng(seed).integers(0, spread_days, len(table)),
            strict=True,
        )
    )
    days = table["subject"].map(starts) + 84 * (table["visit"] == "post")
    dates = pd.Timestamp("2026-01-15") + pd.to_timedelta(days, unit="D")
    return table.drop(columns="visit").assign(date=dates.dt.strftime("%d.%m.%Y"))


def test_unequal_groups_with_extra_columns(tmp_path):
    table = people({"patient": 45, "control": 20})
    found = study(tmp_path, planted(table, table["group"] == "patient"))
    assert_recovered(row := found.effect("group"), within=0.1)
    assert (row["contrast"], row["covariates"], found.codes) == ("patient vs control", "", set())
    assert row["adjusted_estimate"] == pytest.approx(RATIO, rel=0.1)
    assert found.analysis.simple.covariates == ["age", "sex"]
    assert found.effect("group", "mean_hr_bpm")["estimate"] == pytest.approx(
        -10 * np.log(row["estimate"])
    )


@pytest.mark.parametrize(
    "visits",
    [
        ["pre", "post"],
        ["Baseline", "week 4", "week 12"],
        ["1", "2"],
        ["T0", "T1", "T2", "T10"],
        ["before", "after"],
        ["2026-01-12", "2026-04-13"],
    ],
)
@pytest.mark.parametrize("missed", [0, 0.15])
def test_a_trial_in_any_order_of_rows_and_with_missed_visits(tmp_path, visits, missed):
    table = trial(visits).sample(frac=1 - missed, random_state=0)
    found = study(tmp_path, table)
    rows = found.analysis.models.query("index == 'rmssd_ms'").set_index("contrast")
    assert_recovered(rows.loc[f"({visits[-1]} vs {visits[0]}) in (exercise vs control)"])
    assert {numbers.get("term", "group:visit") for numbers in found.main.numbers} == {"group:visit"}


def test_visits_in_another_case_and_one_stray_visit_do_not_dilute_a_trial(tmp_path):
    table = trial(["pre", "post"])
    table.loc[table.index[20:], "visit"] = table["visit"].str.upper()
    found = study(tmp_path, pd.concat([table, table[:1].assign(visit="unscheduled")]))
    assert_recovered(found.effect("group:visit"))
    assert facts(found.notices, "cells_too_small") == {"cells": ["exercise/unscheduled"]}


def test_a_trial_that_loses_most_subjects_is_still_a_trial(tmp_path):
    table = trial(["pre", "post"], {"exercise": 20, "control": 20})
    left = table["subject"].unique()[np.arange(40) % 5 < 3]
    found = study(tmp_path, table[~(table["subject"].isin(left) & (table["visit"] == "post"))])
    assert_recovered(found.effect("group:visit"))


@pytest.mark.parametrize(("spread_days", "placed"), [(3, True), (40, True), (300, False)])
def test_a_trial_with_each_subjects_own_dates(tmp_path, spread_days, placed):
    table = on_own_dates(trial(["pre", "post"]), spread_days).drop(index=[0, 3])
    found = study(tmp_path, table)
    assert_recovered(row := found.effect("group:visit"))
    assert row["n_subjects"] == (31 if placed else 29)
    assert found.codes == (
        {"visits_numbered"}
        if placed
        else {"visits_numbered", "visits_not_placed", "records_not_modelled"}
    )


def test_the_dates_of_a_cross_sectional_study_are_no_factor(tmp_path):
    table = people({"patient": 30, "control": 30}).drop(columns="visit")
    table["date"] = np.where(np.arange(60) % 3, "2026-02-02", "2026-02-03")
    found = study(tmp_path, planted(table, table["group"] == "patient"))
    assert (set(found.analysis.models["term"]), found.codes) == ({"group"}, set())


def test_conditions_in_one_group_need_no_group_column(tmp_path):
    table = people({"": 12}, conditions=["tilt", "supine"]).drop(columns="group")
    found = study(tmp_path, planted(table, table["condition"] == "tilt"))
    assert_recovered(found.effect("condition"))
    assert found.table("characteristics").columns[1] == "All"


def test_groups_under_conditions_show_every_effect(tmp_path):
    table = people({"patient": 30, "control": 30}, conditions=["supine", "tilt"])
    found = study(tmp_path, planted(table, table["group"] == "patient"))
    assert_recovered(found.effect("group"), within=0.1)
    assert {n["term"] for n in found.main.numbers if "term" in n} == {
        "group",
        "condition",
        "group:condition",
    }
    assert f"{found.effect('group')['estimate']:.2f}" in found.answer[0]


def crossover(sizes=(26, 10)):
    """The second period is 20 % higher, and the orders are unequal, so ignoring it misleads."""
    table = people(dict(zip(("AB", "BA"), sizes, strict=True)), ["1", "2"])
    is_drug = (table["group"] == "AB") == (table["step"] == 1)
    table["ln_y"] += np.log(1.2) * table["step"]
    return planted(table.assign(condition=np.where(is_drug, "drug", "placebo")), is_drug)


CROSSOVERS = {
    "the group is the order": lambda t: t,
    "no group": lambda t: t.drop(columns="group"),
    "a column period": lambda t: t.rename(columns={"visit": "period"}),
    "own dates": lambda t: on_own_dates(
        t.assign(visit=t["visit"].map({"1": "pre", "2": "post"})), 300
    ),
    "dropouts": lambda t: t.drop(index=[1, 30]),
    "a true group too": lambda t: t.assign(group=t["sex"]).drop(columns="sex"),
}


@pytest.mark.parametrize("written", CROSSOVERS)
def test_a_crossover_is_adjusted_for_its_period(tmp_path, written):
    found = study(tmp_path, CROSSOVERS[written](crossover()))
    assert_recovered(row := found.effect("condition"), within=0.04)
    assert row["contrast"] == "drug vs placebo"
    assert found.effect("crossover period")["estimate"] == pytest.approx(1.2, rel=0.04)
    assert "visit" not in set(found.analysis.models["term"])


def test_a_crossover_whose_treatment_is_its_group(tmp_path):
    table = crossover().drop(columns="group").rename(columns={"condition": "group"})
    assert_recovered(study(tmp_path, table, within=["group"]).effect("group"), within=0.04)


def test_a_crossover_with_a_baseline_in_each_period(tmp_path):
    after = crossover().rename(columns={"visit": "period"}).assign(visit="post")
    noise = np.random.default_rng(2).normal(0, NOISE, len(after))
    before = after.assign(
        visit="pre", ln_y=after["ln_y"] - LN * (after["condition"] == "drug") + noise
    )
    assert_recovered(study(tmp_path, pd.concat([before, after])).effect("condition:visit"))


def test_conditions_that_all_take_in_one_order_are_compared_with_a_warning(tmp_path):
    found = study(tmp_path, crossover((14, 0)))
    assert_recovered(found.effect("condition"), RATIO * 1.2)
    assert facts(found.notices, "factors_confounded") == {"kept": "condition", "dropped": "visit"}


def test_a_condition_that_only_repeats_the_group_costs_no_model(tmp_path):
    table = trial(["pre", "post"])
    found = study(tmp_path, table.assign(condition=table["group"].str.upper()))
    assert_recovered(found.effect("group:visit"))
    assert found.codes == {"factors_confounded"}


def diary(subjects, days=21):
    """Fitter people train more, and yet each person's RMSSD falls with their own load."""
    dates = pd.date_range("2026-03-02", periods=days).strftime("%Y-%m-%d")
    table, rng = people({"team": subjects}, list(dates)), np.random.default_rng(3)
    usual, today = 300 + 100 * (table["number"] // days), rng.normal(0, 120, len(table))
    table["load"], table["ln_y"] = (
        (usual + today).round(),
        table["ln_y"] + 0.002 * usual - 0.0005 * today,
    )
    return planted(table, 0).rename(columns={"visit": "date"})


@pytest.mark.parametrize(("subjects", "days"), [(1, 28), (3, 21), (3, 10), (12, 21), (20, 3)])
def test_a_predictor_that_changes_daily_has_two_effects(tmp_path, subjects, days):
    found = study(tmp_path, diary(subjects, days), predictor="load")
    assert np.log((row := found.effect("load"))["estimate"]) == pytest.approx(-0.0005, rel=0.3)
    assert (row["p_corrected"] < 0.05, row["n_records"]) == (True, subjects * days)
    assert ("slope_of_few_subjects" in found.codes) == (subjects < 6)
    if subjects > 5:
        assert np.log(found.effect("load between subjects")["estimate"]) == pytest.approx(
            0.002, rel=0.2
        )


def test_a_predictor_that_the_visit_sets_is_refused(tmp_path):
    table = trial(["pre", "post"]).drop(index=[1, 5])
    found = study(tmp_path, table.assign(dose=10 * (table["visit"] == "post")), predictor="dose")
    assert "dose" not in set(found.analysis.models["term"])
    assert "predictor_confounded" in found.codes


def test_all_covariates_are_one_list_for_both_tables_whatever_their_names(tmp_path):
    table, rng = trial(["pre", "post"]).drop(columns="wellbeing"), np.random.default_rng(0)
    table = table.assign(dose=rng.normal(size=62), dosage=rng.normal(size=62), row=np.arange(62))
    found = study(tmp_path, table, {"covariates": "all"})
    assert found.effect("group:visit")["covariates"].split() == ["age", "sex", "dose", "dosage"]
    assert found.analysis.simple.covariates == ["age", "sex", "dose", "dosage"]
    assert [text.split()[0] for text in facts(found.notices, "covariates_left_out")["columns"]] == [
        "remarks",
        "row",
    ]


def test_no_covariates_means_no_second_analysis(tmp_path):
    found = study(tmp_path, trial(["pre", "post"]), {"covariates": []})
    assert found.analysis.models["adjusted_p"].isna().all()
    assert found.analysis.simple.comparison["adjusted_p"].isna().all()


def test_a_named_covariate_that_follows_the_group_is_used_with_a_warning(tmp_path):
    table = people({"patient": 30, "control": 30})
    table = planted(table, table["group"] == "patient")
    table = table.assign(
        days=table["age"] + 100 * (table["group"] == "patient"), site=table["group"]
    )
    found = study(tmp_path, table, {"covariates": ["days", "site"]})
    assert found.effect("group")["covariates"] == "days"
    assert facts(found.notices, "covariate_follows_factor")["column"] == "days"
    assert facts(found.notices, "covariates_dropped") == {"columns": ["site"]}
    assert "days" in found.methods and "site" not in found.methods


def test_confounding_by_age_shows_in_the_second_analysis(tmp_path):
    table = people({"patient": 40, "control": 40})
    table["age"] += 20 * (table["group"] == "patient")
    found = study(tmp_path, planted(table.assign(ln_y=table["ln_y"] - 0.02 * table["age"]), 0))
    assert found.effect("group")["p_value"] < 0.05 < found.effect("group")["adjusted_p"]
    assert "adjustment_changes_verdict" in found.codes


@pytest.mark.parametrize(
    ("sizes", "statistics", "code"),
    [
        ({"a": 1, "b": 1}, {}, "model_too_few_subjects"),
        ({"a": 1, "b": 9}, {}, "model_too_few_subjects"),
        ({"a": 2, "b": 2}, {"covariates": ["age", "wellbeing"]}, "model_too_many_terms"),
        ({"a": 5, "b": 5}, {"indices": ["ulf_ms2"]}, "model_index_missing"),
        ({"a": 5, "b": 5}, {"indices": ["sdnn_ms"]}, "model_values_unfit"),
        ({"a": 5}, {}, "nothing_to_compare"),
    ],
)
def test_a_model_that_was_not_fitted_is_described_nowhere(tmp_path, sizes, statistics, code):
    found = study(tmp_path, planted(people(sizes), 0), statistics)
    assert code in found.codes and found.analysis.models.empty
    assert not [word for word in ("linear", "CR2", "corrected") if word in found.methods]
    assert not found.flow.index.str.startswith("Model").any()
    assert "CR2" not in found.files()["page"]


def test_the_methods_and_the_flow_follow_the_fit(tmp_path):
    table = trial(["pre", "post"])
    found = study(
        tmp_path, table.assign(age=table["age"].mask(table.index < 4)), {"covariates": ["age"]}
    )
    assert found.flow.loc["Model of RMSSD (ms)", ["records", "subjects"]].tolist() == [58, 29]
    assert "mixed" in found.methods and "adjusted for age" in found.methods
    assert "mixed" not in study(tmp_path, table[table["visit"] == "post"]).methods


def test_a_formula_gives_what_the_design_gives(tmp_path):
    table = trial(["pre", "post"]).drop(index=[3, 8])
    plain = study(tmp_path, table, {"covariates": ["age"]}).effect("group:visit")
    found = study(tmp_path, table, formula="rmssd_ms ~ group * visit + age + (1 | subject)")
    names = ["estimate", "low", "high", "df", "p_value"]
    assert found.effect("group:visit")[names].tolist() == pytest.approx(
        plain[names].tolist(), rel=1e-5
    )
    assert found.analysis.primary == ["rmssd_ms"]
    assert found.effect("group")["contrast"] == "exercise vs control at visit pre"


def test_a_formula_with_a_slope_in_each_group(tmp_path):
    table = people({"control": 40, "patient": 40})
    table["ln_y"] -= 0.02 * table["age"] * (table["group"] == "patient")
    found = study(tmp_path, planted(table, 0), formula="group * age + sex")
    assert np.log(found.effect("group:age")["estimate"]) == pytest.approx(-0.02, rel=0.25)
    assert found.effect("age")["contrast"] == "per unit at group control"


@pytest.mark.parametrize(
    ("design", "named"),
    [
        ({"formula": "__import__('os').system('touch x')"}, "formula"),
        ({"formula": "group + weight"}, "weight"),
        ({"formula": "age ~ group"}, "left side"),
        ({"formula": "group", "predictor": "age"}, "predictor"),
        ({"predictor": "sex"}, "predictor"),
        ({"outcome": "stroke"}, "stroke"),
        ({"outcome": "remarks"}, "value"),
        ({"outcome": {"event": "control", "time": "sex"}}, "time"),
        ({"agreement": "watch"}, "watch"),
    ],
)
def test_a_question_that_the_sheet_cannot_answer_is_refused(tmp_path, design, named):
    with pytest.raises(TachogramError, match=named):
        study(tmp_path, trial(["pre", "post"]), **design)
