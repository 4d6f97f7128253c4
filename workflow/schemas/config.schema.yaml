$schema: https://json-schema.org/draft/2020-12/schema
description: What config.yaml may hold. Every section is closed, so a misspelt key is refused.

$defs:
  section: &section { type: object, additionalProperties: false }
  flag: &flag { type: boolean }
  positive: &positive { type: number, exclusiveMinimum: 0 }
  not_negative: &not_negative { type: number, minimum: 0 }
  percent: &percent { type: number, minimum: 0, maximum: 100 }
  fraction: &fraction { type: number, exclusiveMinimum: 0, exclusiveMaximum: 1 }
  count: &count { type: integer, minimum: 1 }
  several: &several { type: integer, minimum: 3 }
  many: &many { type: integer, minimum: 20 }
  set: &set { type: array, minItems: 1, uniqueItems: true }
  range: &range { type: array, minItems: 2, maxItems: 2, items: *not_negative }
  interpolation: &interpolation { enum: [pchip, spline, linear] }
  tie_rule: &tie_rule { enum: [third_sign, positive, negative, previous, drop] }
  labels: &labels
    <<: *set
    items: { enum: [N, L, R, B, A, a, J, S, V, r, F, e, j, "n", E, /, f, Q] }

<<: *section
properties:
  seed: { type: integer, minimum: 0 }
  alpha: *fraction
  require_records: *flag
  tolerance:
    <<: *section
    properties:
      relative_pct: *percent
      p_value_factor: { type: number, minimum: 1 }
      standard_errors: *not_negative
  download:
    <<: *section
    properties:
      connections: { type: integer, minimum: 1, maximum: 32 }
      attempts: *count
      backoff_s: *not_negative
      connect_timeout_s: *positive
      read_timeout_s: *positive
      file_timeout_s: *positive

  long_term_hrv:
    <<: *section
    properties:
      measurement:
        <<: *section
        properties:
          normal_labels: *labels
          break_at_marks: *flag
          segment_s: { type: number, minimum: 10 }
          sdsd_across_gaps: *flag
          interpolation: *interpolation
          resample_hz: { type: number, exclusiveMinimum: 0, maximum: 100 }
          welch_points: *many
          welch_overlap_points: { type: integer, minimum: 0 }
          double_zero_bin: *flag
          bands_hz:
            <<: *section
            properties: { total: *range, ulf: *range, vlf: *range, lf: *range, hf: *range }
      statistics:
        <<: *section
        properties:
          max_rejected_pct: *percent
          equal_variances: *flag

  aci:
    <<: *section
    properties:
      measurement:
        <<: *section
        properties:
          tie_rule: *tie_rule
          exercise_stage_s: { type: number, minimum: 10 }
      simulation:
        <<: *section
        properties:
          synthesis: { enum: [spectral, midpoint] }
          dimensions: *several
          realisations: { type: integer, minimum: 10 }
          lengths: { <<: *set, items: { type: integer, minimum: 64 } }
          artefact_trials: *count
      statistics:
        <<: *section
        properties:
          control: { enum: [gudb, nsrdb, nsr2db] }
          thresholds:
            <<: *section
            properties: { a: *fraction, b: *fraction, ab: *fraction }
          equal_variances: *flag
          resamples: *many

  trimmed_rmssd:
    <<: *section
    properties:
      index:
        <<: *section
        properties:
          trims_pct: { <<: *set, items: { type: number, exclusiveMinimum: 0, maximum: 40 } }
          literal_equation_12: *flag
      measurement:
        <<: *section
        properties:
          segment_beats: *many
          artefact_ms: *positive
          moving_window_beats: *many
      simulation:
        <<: *section
        properties:
          mean_ms: *positive
          length: { type: integer, minimum: 50 }
          realisations: *several
          repeats: *several
          linearity_sd_ms: { <<: *set, minItems: 3, items: *positive }
          robustness_sd_ms: *positive
          most_artefacts: { type: integer, minimum: 1, maximum: 20 }
