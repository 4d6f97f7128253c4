import pytest

from tachogram.errors import TachogramError
from tachogram.pipeline.bundle import WORKFLOW
from tachogram.pipeline.config import defaults, flattened, load_config, read_yaml


def nested(name, value):
    for key in reversed(name.split(".")):
        value = {key: value}
    return value


def test_the_schema_and_the_defaults_have_the_same_keys():
    def keys(schema, prefix=""):
        for key, inner in schema["properties"].items():
            if "properties" in inner:
                assert inner["additionalProperties"] is False
                yield from keys(inner, f"{prefix}{key}.")
            elif inner.get("type") != "object":
                yield prefix + key

    schema = read_yaml(WORKFLOW / "schemas/config.schema.yaml")
    assert set(keys(schema)) == {name for name, _ in flattened(defaults())}
    assert load_config({}) == defaults()


@pytest.mark.parametrize(
    ("name", "value", "said"),
    [
        ("sead", 1, "Did you mean seed"),
        ("aci.measurement.tie_rul", "drop", "Did you mean tie_rule"),
        ("aci.measurement.tie_rule", "up", "is not one of"),
        ("aci", 3, "is not of type"),
        ("alpha", float("nan"), "is not of type"),
        ("long_term_hrv.statistics.max_rejected_pct", 101, "maximum"),
        ("long_term_hrv.measurement.welch_overlap_points", 4000, "must be below"),
        ("long_term_hrv.measurement.bands_hz.lf", [0.15, 0.04], "must be below"),
        ("long_term_hrv.measurement.bands_hz.hf", [0.15, 3], "above half"),
    ],
)
def test_refused_by_name(name, value, said):
    with pytest.raises(TachogramError, match=f"{name}: .*{said}"):
        load_config(nested(name, value))


def test_text_from_the_command_line_gets_its_type():
    changes = {"statistics": {"max_rejected_pct": "12.5", "equal_variances": "false"}}
    statistics = load_config({"long_term_hrv": changes})["long_term_hrv"]["statistics"]
    assert statistics == {"max_rejected_pct": 12.5, "equal_variances": False}
