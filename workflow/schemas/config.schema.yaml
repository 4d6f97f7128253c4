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
  interpolation: &interpolation { enum: [pchip, spline, bridged_spline, linear] }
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
      audit:
        <<: *section
        properties: { range_ms: *range, max_rejected_pct: { <<: *set, items: *percent }, resamples: *many }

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
      audit:
        <<: *section
        properties: { common_rate_hz: { type: number, minimum: 20 }, common_beats: *many, resamples: *many }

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
      audit:
        <<: *section
        properties:
          injection:
            <<: *section
            properties: { range_ms: *range, segments: *count, counts: { <<: *set, items: *count } }
          breakdown_pct: *positive

  qt_variability:
    <<: *section
    properties:
      indices:
        <<: *section
        properties:
          window_s: { type: number, minimum: 30 }
          resample_hz: { type: number, exclusiveMinimum: 0, maximum: 20 }
          ar_order: { type: integer, minimum: 2, maximum: 60 }
          bands_hz: { <<: *section, properties: { vlf: *range, lf: *range, hf: *range } }
          qtc_formula: { enum: [bazett, fridericia] }
          qt_outlier_sd: *positive
          qt_outlier_ms: *positive
      measurement: { <<: *section, properties: { lead: { type: integer, minimum: 0, maximum: 1 } } }
      statistics:
        <<: *section
        properties:
          max_rejected_pct: *percent
          irregular_step_pct: *percent
          irregular_correlation: { type: number, minimum: 0, maximum: 1 }
      simulation:
        <<: *section
        properties:
          rate_hz: { type: number, minimum: 100, maximum: 5000 }
          rr_ms: { type: number, minimum: 700, maximum: 2000 }
          rr_sd_ms: { type: number, exclusiveMinimum: 0, maximum: 100 }
          qt_ms: { type: number, minimum: 320, maximum: 500 }
          noise_db: { <<: *set, items: { type: number, minimum: 10 } }
          t_amplitudes: { <<: *set, items: { type: number, minimum: -1, maximum: 1 } }

  polar_rsa:
    <<: *section
    properties:
      method:
        <<: *section
        properties:
          inspiration_pct: { type: number, minimum: 10, maximum: 90 }
          negative_peak_valley: { enum: [zero, keep, drop] }
          least_breaths: *several
          block_breaths: *count
          blocks: { type: integer, minimum: 4 }
      measurement:
        <<: *section
        properties:
          window_s: { type: number, minimum: 30, maximum: 150 }
          example_record: { enum: [physio_1, physio_2, neurokit_5min, neurokit_8min] }
          residual_order: { type: integer, minimum: 1, maximum: 40 }
      simulation:
        <<: *section
        properties:
          trials: *many
          power_trials: *several
          duration_s: { type: number, minimum: 60 }
          amplitude_ms: &amplitude { type: number, minimum: 0, maximum: 120 }
          phase_pct: &phase { type: number, minimum: -50, maximum: 50 }
          amplitude_changes_ms: { <<: *set, items: { type: number, exclusiveMinimum: 0, maximum: 100 } }
      mission:
        <<: *section
        properties:
          residual_sd_ms: { type: number, exclusiveMinimum: 0, maximum: 100 }
          breath_s: { type: number, minimum: 2, maximum: 12 }
          without: &condition
            <<: *section
            properties:
              mean_rr_ms: { type: number, minimum: 600, maximum: 2000 }
              amplitude_ms: *amplitude
              phase_pct: *phase
          with: *condition
          design:
            <<: *section
            properties:
              A1: &stages
                <<: *section
                properties:
                  preflight: &stage { type: array, minItems: 5, maxItems: 5, items: *count }
                  inflight: *stage
                  postflight: *stage
              A2: *stages

  across_papers:
    <<: *section
    properties: { artefact_pct: { type: number, exclusiveMinimum: 0, maximum: 20 }, resamples: *many }

  validation: { <<: *section, properties: { wave_match_s: *positive, breath_match_s: *positive } }

  samples: { type: [string, "null"], minLength: 1 }
  cohort:
    <<: *section
    properties:
      batch_records: *count
      datasets:
        type: object
        propertyNames: { pattern: "^[A-Za-z0-9][A-Za-z0-9_-]*$" }
        additionalProperties:
          <<: *section
          required: [version]
          properties:
            version: { type: string, pattern: "^[0-9A-Za-z][0-9A-Za-z.]*$" }
            sources: { <<: *set, items: { type: string, pattern: "^https?://" } }
      measurement:
        <<: *section
        properties:
          normal_labels: *labels
          rejection:
            <<: *section
            properties:
              range_ms: *range
              quartile_deviations: *positive
              threshold_range_pct: *range
              max_rejected_pct: *percent
          segment_s: { type: number, minimum: 10 }
          spectrum:
            <<: *section
            properties:
              interpolation: *interpolation
              resample_hz: { type: number, minimum: 1, maximum: 20 }
              window_s: { type: number, minimum: 50 }
              overlap_pct: { type: number, minimum: 0, maximum: 90 }
              bands_hz:
                <<: *section
                properties: { ulf: *range, vlf: *range, lf: *range, hf: *range }
          dfa:
            <<: *section
            properties:
              alpha1_range_beats: &boxes { <<: *range, items: { type: integer, minimum: 3, maximum: 1000 } }
              alpha2_range_beats: *boxes
          entropy:
            <<: *section
            properties:
              length: { type: integer, minimum: 1, maximum: 10 }
              tolerance_sd: *positive
              window_beats: { type: integer, minimum: 200, maximum: 30000 }
      statistics:
        <<: *section
        properties:
          indices: { type: array, uniqueItems: true, items: { type: string } }
          covariates: { type: [array, "null"], uniqueItems: true, items: { type: string } }
          test: { enum: [rank, parametric] }
          correction: { enum: [holm, fdr_bh, bonferroni] }
          resamples: *many
          lda_indices: { <<: *set, items: { type: string } }
