"""How the indices that no epoch is long enough for are listed."""

from tachogram.cohorts.run.epoch_medians import short_names

VLF = ["vlf_ms2", "ln_vlf", "vlf_pct", "ar_vlf_ms2"]


def test_a_whole_band_is_listed_once_and_no_name_has_a_comma():
    columns = ["sdann_ms", *VLF, "ar_total_ms2"]
    names = short_names(columns, [*columns, "rmssd_ms"])
    assert len(names) == 3
    assert not [name for name in names if "," in name]


def test_a_normalised_power_is_not_taken_for_the_absolute_one():
    assert len(short_names(["hf_ms2", "hf_nu"], VLF)) == 2


def test_part_of_a_band_is_listed_index_by_index():
    assert len(set(short_names(VLF[:3], VLF))) == 3
