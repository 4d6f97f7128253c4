"""Run the named benchmarks, or all, and print a table. A missed target sets the exit status."""

import os
import platform
import sys
import warnings

import ecg
import intervals
import signals

import workflow

BENCHMARKS = {
    benchmark.__name__: benchmark
    for benchmark in (
        *(intervals.reading, intervals.one_record, intervals.every_index, intervals.start_up),
        *(intervals.many_files, intervals.epochs),
        *(ecg.delineation, ecg.detection, ecg.day_report),
        *(signals.rhythms, signals.wearable_strips, signals.pulses, signals.pulse_indices),
        *(workflow.trial, workflow.study, workflow.scale, workflow.summary),
    )
}


def main(names: list[str]) -> int:
    """Print each line as soon as it is measured."""
    if set(names) - set(BENCHMARKS) or not os.path.isdir(os.environ.get("TACHOGRAM_MIRROR", "")):  # noqa: PTH112
        sys.exit(
            f"Set TACHOGRAM_MIRROR to a folder of records, and name any of: {' '.join(BENCHMARKS)}"
        )
    warnings.simplefilter("ignore")  # The peers' own.
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores\n")
    print("| Work | tachogram | Compared with | Result | Target |\n| --- | --- | --- | --- | --- |")
    missed = 0
    for name in names or BENCHMARKS:
        for *cells, met in BENCHMARKS[name]():
            print(f"| {' | '.join(cells)}{'' if met else ', MISSED'} |", flush=True)
            missed += not met
    return int(missed > 0)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
