# Every scientific choice. docs/methods.md gives the reasons, and docs/configuration.md the ways to
# change them. Settings under `measurement` shape the per-record tables, so changing one needs the
# records: the archive cannot stand in for them.

seed: 20010801 # of every simulation and resampling
alpha: 0.05 # significance level
require_records: false # true: stop if the records cannot be reached, instead of using the archive

# One rule for every claim. Counts must be equal. A value also agrees within one unit of its last
# printed digit.
tolerance:
  p_value_factor: 1.5
  relative_pct: 1
  standard_errors: 2 # instead, for simulations: of one run of the paper's size

download:
  connections: 4 # files at a time, for each dataset
  attempts: 5 # for each file and source
  backoff_s: 0.5 # the first wait, doubled after each attempt
  connect_timeout_s: 3
  read_timeout_s: 30 # of silence
  file_timeout_s: 900 # for one whole file

long_term_hrv:
  measurement:
    normal_labels: [N] # an interval is kept between two of these
    break_at_marks: true # noise and other non-beat marks break an interval too
    segment_s: 300 # for SDANN and the SDNN index, counted from time 0
    sdsd_across_gaps: true # as published; false takes true neighbours only
    interpolation: pchip # pchip, spline or linear
    resample_hz: 4
    welch_points: 4000
    welch_overlap_points: 1200
    double_zero_bin: true # the published ULF counts 0 Hz twice
    bands_hz: # (low, high]
      total: [0, 0.4]
      ulf: [0, 0.003]
      vlf: [0.003, 0.04]
      lf: [0.04, 0.15]
      hf: [0.15, 0.4]
  statistics:
    max_rejected_pct: 10 # a record with more is excluded
    equal_variances: true # Student's t-test; false is Welch's

aci:
  measurement:
    tie_rule: third_sign # a zero difference: third_sign, positive, negative, previous or drop
    exercise_stage_s: 120 # the end of rest, of effort and of recovery
  simulation:
    synthesis: spectral # spectral or midpoint
    dimensions: 101 # evenly from 1 to 2
    realisations: 100
    lengths: [1024, 128] # samples
    artefact_trials: 2000
  statistics:
    control: gudb # the healthy stand-in that claims are judged on: gudb, nsrdb or nsr2db
    thresholds: { a: 0.55, b: 0.54, ab: 0.55 } # the paper's, for its patient groups
    equal_variances: true
    resamples: 2000 # for the interval of a refitted threshold

trimmed_rmssd:
  index:
    trims_pct: [1, 5, 10] # x, dropped from each tail
    literal_equation_12: false # true keeps one more difference at the low end
  measurement:
    segment_beats: 300
    artefact_ms: 100 # a larger successive difference is an artefact
    moving_window_beats: 100
  simulation:
    mean_ms: 1000
    length: 300 # intervals
    realisations: 100
    repeats: 40 # of each whole experiment, to learn its sampling error
    linearity_sd_ms: [5, 10, 20, 30, 50, 75, 100, 150, 200, 250]
    robustness_sd_ms: 30
    most_artefacts: 5
