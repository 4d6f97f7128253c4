title: Respiratory sinus arrhythmia in polar form
authors: Migeotte and Verbandt
citation: >-
  Migeotte P-F, Verbandt Y. A novel algorithm for the heart rate variability analysis of short-term
  recordings: polar representation of respiratory sinus arrhythmia. Academic Press, 1999.
thesis: A cosine fitted to the RR intervals by their phase of breathing measures respiratory sinus arrhythmia in one minute, and shows that breathing through a mouthpiece increases it.

groups:
  - basis: stand-in
    datasets: [marsh]
    table: regression
    place: Figure 4
    asks: healthy people at rest breathe freely, as the astronauts did
    claims:
      - id: one_minute
        claim: One minute of uncontrolled breathing gives amplitude and phase
        published: "yes"
        kind: statement
        place: Abstract; Conclusion
        table: windows
        main: true
      - id: agrees_with_peak_valley
        claim: The polar amplitude rises with the peak-valley estimate
        published: adjusted R² = 0.7352
        place: Conclusion; Figure 4
        kind: statement
        main: true
      - { id: regression.slope, claim: Slope of amplitude on peak-valley, published: 0.31, statistic: estimate, spread: regression.slope_margin }
      - { id: regression.intercept_s, claim: Intercept of amplitude on peak-valley (s), published: 0.014, statistic: estimate, spread: regression.intercept_margin }
      - { id: regression.adjusted_r2, claim: Adjusted R² of amplitude on peak-valley, published: 0.7352, statistic: adjusted_r2, subjects: 70 }
      - id: inspiration_share
        claim: Inspiration's share of the breath
        published: 0.400
        subjects: 2 # The printed error is over breaths, and leaves out how people differ.
        place: Algorithm
        table: records

  - place: Hypothesis testing
    table: level
    kind: statement
    claims:
      - id: f_test.independent
        claim: The F-test of equation 5 has its nominal false-positive rate when residuals are independent
        published: F-distributed
        basis: stand-in
        data: our simulation
        asks: the residuals are as the paper assumes them
        table: rejection_rates
      - id: any_breathing_rate
        claim: The method is independent of the breathing frequency
        published: "yes"
        place: Conclusion
        basis: stand-in
        data: our simulation
        asks: the claim is about the method, and only a simulation can have the same RSA at every rate
        table: by_breathing_rate
        main: true
      - id: f_test.real
        claim: Two short recordings of one person can be compared by the F-test, at its nominal false-positive rate
        published: assumed
        basis: stand-in
        datasets: [marsh]
        asks: &residuals the residuals are those of healthy people at rest
        place: Conclusion; Hypothesis testing
        main: true
      - id: t_test.real
        claim: The t-test of the means has its nominal false-positive rate on real recordings
        published: assumed
        basis: stand-in
        datasets: [marsh]
        asks: *residuals

  - place: Abstract; Conclusion
    reason: &private the astronauts' recordings are private, and no mouthpiece data is public
    claims:
      - id: mouthpiece
        claim: Breathing through a mouthpiece increases the amplitude of RSA
        published: "yes"
        kind: statement
        main: true
      - id: phase_unaffected
        claim: The phase of RSA seems unaffected by a mouthpiece
        published: "yes"
        kind: statement
        place: Conclusion
        null_result: true
        main: true
      - { id: regression.slope_margin, claim: Error of the slope, published: 0.022, place: Figure 4 }
      - { id: regression.intercept_margin, claim: Error of the intercept (s), published: 0.0023, place: Figure 4 }
      - { id: regression.recordings, claim: Recordings in the regression, published: 70, kind: count, design: true, place: Figure 4 }
      - { id: inspiration_share_margin, claim: Error of inspiration's share, published: 0.003, place: Algorithm }

  - place: Figures 1 and 2
    reason: *private
    grid:
      id: figure_1
      columns: { value: value, margin: 95 % interval }
      rows:
        mean_rr: [Example's R (s), 0.910, 0.005]
        amplitude: [Example's ρ (s), 0.063, 0.007]
        phase: [Example's θ (%), -11.5, 1.9]

  - place: Table 1
    design: true
    reason: *private
    grid:
      id: table_1
      columns:
        recordings: { claim: recordings, kind: count }
        with_mean_s: mean duration with mouthpiece (s)
        with_sd_s: SD of duration with mouthpiece (s)
        without_mean_s: mean duration without mouthpiece (s)
        without_sd_s: SD of duration without mouthpiece (s)
      rows:
        a1_preflight: [A1 preflight, 4, 150, 27, 255, 73]
        a1_inflight: [A1 in flight, 11, 229, 66, 199, 80]
        a1_postflight: [A1 postflight, 5, 202, 67, 179, 59]
        a2_preflight: [A2 preflight, 4, 227, 106, 194, 61]
        a2_inflight: [A2 in flight, 7, 257, 42, 254, 36]
        a2_postflight: [A2 postflight, 4, 179, 75, 199, 88]

  - place: Table 2
    reason: *private
    grid:
      id: table_2
      columns:
        with: with mouthpiece
        with_margin: 95 % interval with mouthpiece
        without: without mouthpiece
        without_margin: 95 % interval without mouthpiece
        p_value: { claim: upper bound of p, kind: p_value }
      rows:
        mean_rr: [R (ms), 817, 3, 782, 2, 0.01]
        amplitude: [ρ (ms), 81.7, 8.6, 29.1, 6.8, 0.001]
        phase: [θ (%), -25.4, 1.7, -0.754, 3.68, 0.001]

  - place: Table 3
    reason: *private
    grid:
      id: table_3
      columns: { a1: visits of A1 with a difference (%), a2: visits of A2 with a difference (%) }
      rows:
        mean_rr: [R, 80, 40]
        amplitude: [ρ, 55, 47]
        phase: [θ, 30, 47]
