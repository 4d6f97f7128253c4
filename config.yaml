# All scientific choices, with their defaults. For your own recordings, see `samples` and `cohort`
# at the end. docs/configuration.md says how to change a setting, docs/papers.md gives the reasons
# for each paper's settings, and docs/terms.md defines "matched", "stand-in" and "archive". A
# "multiverse" repeats a paper's analysis under every combination of choices (docs/methods.md).
#
# A paper's settings under `measurement`, and those marked "needs the records", change the
# per-record tables. If you change one, the run must read the records and cannot use the archive.

seed: 20010801 # for all simulations and resampling
alpha: 0.05 # significance level
# true: never use the archive. The run then stops if no server answers. If a server only lacks a
# stand-in dataset, the claims that need it become `not testable`.
require_records: false
pdf_figures: false # true: also write each figure as a PDF

# How close our number must be to a published one (docs/methods.md). Counts must be equal. Other
# values also agree if they are within one unit of the last printed digit.
tolerance:
  p_value_factor: 1.5 # for p-values
  relative_pct: 1 # for other numbers
  standard_errors: 2 # for simulated numbers: in SDs between repeats of the paper's simulation
  # On a stand-in, the CI of our difference from the paper must lie within ± this percentage of the
  # published value.
  widest_interval_pct: 20

download:
  connections: 4 # simultaneous downloads per dataset
  attempts: 5 # per file and source
  backoff_s: 0.5 # the wait before the first retry; it doubles after each attempt
  connect_timeout_s: 3
  read_timeout_s: 30 # give up after this long without data
  file_timeout_s: 900 # for one whole file

long_term_hrv: # Asyali: 24 h HRV in heart failure
  measurement:
    normal_labels: [N] # an interval is kept if both of its beats have one of these labels
    break_at_marks: true # true: also reject intervals that span a noise or other non-beat annotation
    segment_s: 300 # segment length for SDANN and the SDNN index; segments start at time 0
    sdsd_across_gaps: true # true (matched): take differences across gaps; false: adjacent intervals only
    interpolation: pchip # pchip, spline or linear
    resample_hz: 4
    welch_points: 4000 # samples per Welch segment
    welch_overlap_points: 1200
    double_zero_bin: true # true (matched): ULF counts the 0 Hz bin twice
    bands_hz: # each excludes its lower edge and includes its upper edge
      total: [0, 0.4]
      ulf: [0, 0.003]
      vlf: [0.003, 0.04]
      lf: [0.04, 0.15]
      hf: [0.15, 0.4]
  statistics:
    max_rejected_pct: 10 # exclude a record with more of its intervals rejected
    equal_variances: true # true: Student's t-test; false: Welch's
    threshold_ms: 91.82 # the paper's SDNN threshold, which we apply to new subjects
  audit:
    range_ms: [300, 2000] # physiological limits for an alternative analysis; needs the records
    max_rejected_pct: [2, 5, 20, 100] # alternative limits for exclusion
    resamples: 2000 # bootstrap resamples

aci: # García-González and Pallàs-Areny: the acceleration change index (ACI)
  measurement:
    # The sign of the difference between two equal intervals: third_sign (zero is a sign of its own),
    # positive, negative, previous (the sign before it) or drop (leave the difference out).
    tie_rule: third_sign
    exercise_stage_s: 120 # analyse this many seconds at the end of rest, effort and recovery
  simulation:
    synthesis: spectral # how fractal series are generated: spectral or midpoint
    dimensions: 101 # the number of fractal dimensions, evenly spaced from 1 to 2
    realisations: 100 # series per dimension
    lengths: [1024, 128] # series lengths, in samples
    artefact_trials: 2000 # simulated series for testing the effect of artefacts
  statistics:
    control: mmash # the healthy stand-in used for verdicts: mmash, gudb, nsrdb or nsr2db
    thresholds: { a: 0.55, b: 0.54, ab: 0.55 } # the paper's ACI thresholds for its patient groups
    equal_variances: true # true: Student's t-test; false: Welch's
    resamples: 2000 # for the bootstrap CI of a refitted threshold
  audit:
    common_rate_hz: 128 # the lowest sampling rate among the datasets; needs the records
    # To compare datasets at one length, each record is cut to this many beats. The two-minute records
    # of gudb have little more.
    common_beats: 100 # needs the records
    separated_pct: 80 # in the multiverse, groups count as separated at this sensitivity and specificity
    resamples: 2000 # for the CI of an AUC of 1, where DeLong's method fails

trimmed_rmssd: # García-González and Pallàs-Areny: trimmed RMSSD
  index:
    trims_pct: [1, 5, 10] # the percentage of successive differences dropped from each tail (the paper's x)
    # true: x is a percentage of the intervals, as printed, and not of their differences. In segments
    # of 300 intervals, both give the same result.
    literal_equation_12: false
  measurement:
    segment_beats: 300
    intervals_from: any_annotation # where an interval starts: any_annotation (matched) or beat
    # below_trend (matched) replaces intervals far below the trend, off_trend those far from it in
    # either direction, and drop_differences drops large successive differences.
    cleaning: below_trend
    artefact_ms: 100 # an artefact is a larger distance from the trend, or a larger successive difference
    trend_cutoff: 0.1 # the trend's low-pass cut-off, as a fraction of the Nyquist frequency (matched)
    moving_window_beats: 100
  simulation:
    mean_ms: 1000
    length: 300 # intervals per series
    realisations: 100 # series per experiment
    repeats: 40 # repeats of each whole experiment, to estimate its sampling error
    linearity_sd_ms: [5, 10, 20, 30, 50, 75, 100, 150, 200, 250]
    robustness_sd_ms: 30
    most_artefacts: 5 # Table I adds from 1 to this many artefacts
  audit:
    injection: # adds artefacts to clean segments; needs the records
      range_ms: [300, 2000] # a clean segment has only normal beats, with intervals in this range
      segments: 60 # the maximum per record, spread evenly over it
      counts: [1, 2, 3, 4, 6, 8, 10, 12, 15, 20, 25, 30, 40] # artefacts per segment
    breakdown_pct: 25 # an index breaks down when its median error exceeds this
    artefact_ms: [200, 300] # alternative artefact limits for the multiverse; needs the records

qt_variability: # Petry and Marques: QT variability
  indices: # these also apply to your own recordings
    window_s: 300
    resample_hz: 1
    ar_order: 18
    bands_hz: { vlf: [0.0005, 0.04], lf: [0.04, 0.15], hf: [0.15, 0.4] }
    qtc_formula: bazett # bazett or fridericia
    # A QT is dropped as an outlier if it differs from its window's median by more than both limits.
    qt_outlier_sd: 5 # robust standard deviations
    qt_outlier_ms: 30
  measurement:
    lead: 0 # numbered from 0
  statistics:
    max_rejected_pct: 20 # exclude a record or window with more of its intervals rejected
    # A record is excluded as irregular, as in atrial fibrillation, if its median successive
    # difference exceeds this percentage of the interval and successive intervals correlate less
    # than irregular_correlation.
    irregular_step_pct: 8
    irregular_correlation: 0.3
  simulation: # a constant QT under a varying RR
    rate_hz: 250
    rr_ms: 900
    rr_sd_ms: 50
    qt_ms: 400
    noise_db: [40, 30, 20, 15] # signal-to-noise ratios
    t_amplitudes: [0.3, 0.15] # T-wave amplitudes, as fractions of the R wave

polar_rsa: # Migeotte and Verbandt: respiratory sinus arrhythmia in polar form
  method: # these also apply to your own recordings
    inspiration_pct: 40 # inspiration is mapped to this percentage of the respiratory cycle
    negative_peak_valley: zero # how to treat a negative peak-valley difference: zero, keep or drop
    least_breaths: 3 # the minimum number of usable breaths
    # To allow for autocorrelation, the block tests resample blocks of consecutive breaths.
    block_breaths: 3 # the minimum per block, unless that would leave fewer than four blocks
    blocks: 8 # the maximum number of blocks
  measurement:
    window_s: 60 # window length for the regression on peak-valley RSA
    # For Figures 1 to 3 and Table 2: physio_1, physio_2, neurokit_5min or neurokit_8min.
    example_record: physio_2
    residual_order: 12 # the order of the autoregressive model of each recording's residuals
  simulation:
    trials: 1000 # pairs of recordings with no true difference, per kind of residual
    power_trials: 200 # per change in amplitude, and per breathing rate
    duration_s: 120
    amplitude_ms: 60
    phase_pct: -10
    amplitude_changes_ms: [15, 30, 50]
  mission: # a simulated space mission with the visits of Table 1, and effects chosen to resemble Table 3
    residual_sd_ms: 45
    breath_s: 5
    without: { mean_rr_ms: 782, amplitude_ms: 29.1, phase_pct: -0.754 }
    with: { mean_rr_ms: 787, amplitude_ms: 46, phase_pct: -0.754 }
    visit_sd: { mean_rr_ms: 13, amplitude_ms: 9, phase_pct: 6 } # the SD between recordings
    # For each astronaut and period: the number of visits, the mean and SD of the recording's
    # duration in s with a mouthpiece, and the same without one.
    design:
      A1: { preflight: [4, 150, 27, 255, 73], inflight: [11, 229, 66, 199, 80], postflight: [5, 202, 67, 179, 59] }
      A2: { preflight: [4, 227, 106, 194, 61], inflight: [7, 257, 42, 254, 36], postflight: [4, 179, 75, 199, 88] }

across_papers: # compares all RR indices; they are measured with the settings under `cohort`
  artefact_pct: 2 # add up to this percentage of false and missed beats to each record; needs the records
  resamples: 2000 # bootstrap resamples

validation:
  wave_match_s: 0.15 # a detected beat or wave boundary is correct within this distance of the reference
  breath_match_s: 0.5 # the same for breaths

# The path of a sample sheet. If set, the run analyses that cohort and not the papers (docs/cohorts.md).
samples: null
preset: null # kubios: apply workflow/presets/kubios.yaml to the cohort's settings (docs/kubios.md)

cohort:
  batch_records: 50 # records per job
  most_pages: 100 # larger cohorts get no per-record reports; make single ones with `tachogram report`
  datasets: {} # additional PhysioNet databases, such as {afdb: {version: 1.0.0}}
  papers: {} # run a paper's analysis on your cohort, such as {long_term_hrv: {healthy: GROUP, ill: GROUP}}
  # Windows to cut from every recording, such as {rest: {marker: baseline, offset_s: 60, length_s: 240}}.
  windows: {}
  measurement:
    normal_labels: [N, L, R, B] # the WFDB labels that count as sinus beats
    rejection: # see docs/rejection.md
      range_ms: [240, 2400] # reject intervals outside these physiological limits
      search: true # detect artefacts in series without beat labels
      quartile_deviations: 5.2 # the threshold of Lipponen and Tarvainen, in quartile deviations
      threshold_range_pct: [8, 30] # limits on that threshold, as percentages of the local interval
      max_rejected_pct: 20 # exclude a record from group statistics above this
    doubt:
      chances: [0.04, 0.55] # a beat is doubtful if its probability of being ectopic lies in this range
      range_pct: 20 # a record is doubtful if such beats change its RMSSD by more than this percentage ...
      range_ms: 3 # ... and by more than this many ms
      # The detector estimates the probability that it placed the T end within 40 ms of the true one.
      t_certainty: 0.8 # QT is doubtful if the mean of that probability is below this
    segment_s: 300 # segment length for SDANN, the SDNN index and the stress index
    heart_rate_beats: 1 # minimum and maximum heart rate are averaged over this many beats
    spectrum:
      interpolation: bridged_spline # a cubic spline with straight lines across gaps; or pchip, spline or linear
      resample_hz: 4
      window_s: 300 # Welch segment length
      overlap_pct: 50 # the minimum overlap; it is raised so that the last segment ends with the record
      integration: bins # band power: bins (their sum) or trapezoid
      bands_hz: { ulf: [0, 0.003], vlf: [0.003, 0.04], lf: [0.04, 0.15], hf: [0.15, 0.4] }
    dfa: { alpha1_range_beats: [4, 16], alpha2_range_beats: [16, 64] }
    # The template length m, the tolerance r, and the longest part that is analysed at once.
    entropy: { length: 2, tolerance_sd: 0.2, window_beats: 5000 }
  statistics:
    indices: [] # the indices to compare; empty means all. Choosing a few in advance gives more power
    covariates: null # sheet columns to adjust for, such as [age, sex], or all
    test: rank # for comparison.csv: rank (Mann-Whitney, Kruskal-Wallis, Wilcoxon, Friedman) or parametric
    correction: holm # for multiple testing: holm, fdr_bh or bonferroni
    resamples: 2000 # bootstrap resamples
    lda_indices: [mean_nn_ms, sdnn_ms, rmssd_ms, dfa_alpha1] # combined in one linear discriminant
  design: # see docs/statistics.md and docs/studies.md
    between: [] # between-subject factors, from group, condition and visit
    within: [] # within-subject factors; a factor in neither list is inferred from the sheet
    reference: {} # such as {group: placebo, visit: pre}; by default a level named like control, or the first
    predictor: null # a numeric column to regress each index on
    formula: null # a custom model, such as "group * dose + age"
    outcome: null # for prognosis: the columns of an event and its time, such as {event: died, time: days}
    agreement: null # for agreement: the reference device, such as ecg, or the first visit of a retest
    # The primary indices; null means statistics.indices, or else heart rate, SDNN, RMSSD and LF/HF.
    primary: null
    adjust_for_heart_rate: false # true: add the logarithm of the mean NN interval as a covariate
    day_hours: [9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20] # 9 means 9:00 to 10:00
    night_hours: [0, 1, 2, 3, 4, 5]
