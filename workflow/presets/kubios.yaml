# The settings of a Kubios HRV Standard 3.1 report. It has no artefact correction and no detrending.
cohort:
  measurement:
    rejection: { search: false }
    heart_rate_beats: 1
    spectrum:
      integration: trapezoid
      bands_hz: { vlf: [0, 0.04] }
    dfa: { alpha1_range_beats: [4, 12], alpha2_range_beats: [13, 64] }
