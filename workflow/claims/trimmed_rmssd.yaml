title: RMSSD from a truncated histogram
authors: García-González and Pallàs-Areny
citation: >-
  García-González MA, Pallàs-Areny R. A novel robust index to assess beat-to-beat variability in
  heart rate time-series analysis. IEEE Transactions on Biomedical Engineering, 2001.
thesis: Removing the most extreme successive differences makes RMSSD robust to artefacts, without the saturation of pNN50.

groups:
  - place: Section II
    basis: simulation
    table: equation_9
    kind: statement
    claims:
      - { id: equation_9, claim: Equation 9 gives rMSDD after one false beat, published: exact }
      - id: equation_9.worst_at_half
        claim: A false beat does most harm in the middle of an interval
        published: worst at α = 0.5

  - place: Section IV, Figure 1
    basis: simulation
    table: correction_factors
    claims:
      - id: linearity.no_saturation
        claim: rMSDDx grows linearly with variability, while pNN50 saturates
        published: "yes"
        kind: statement
        table: linearity
        place: Abstract; Conclusion; Figure 1
        main: true
      - { id: linearity.rmssd_1.correction_factor, claim: Correction factor for x = 1, published: 1.0475 }
      - { id: linearity.rmssd_5.correction_factor, claim: Correction factor for x = 5, published: 1.2477 }
      - { id: linearity.rmssd_10.correction_factor, claim: Correction factor for x = 10, published: 1.4899 }
      - id: linearity.rmssd_1.detrended_correlation
        claim: Correlation of rMSDD1 with rMSDD, without the linear trend
        published: 0.985
      - id: linearity.rmssd_10.detrended_correlation
        claim: Correlation of rMSDD10 with rMSDD, without the linear trend
        published: 0.82

  - place: Table I
    basis: simulation
    table: table_1
    claims:
      - id: robust.false
        claim: The error grows with the number of false beats and shrinks as x grows
        place: Conclusion; Table I
        published: "yes"
        kind: statement
        main: true
      - id: robust.missed
        claim: The same holds for missed beats
        published: "yes"
        place: Section IV
        kind: statement
        table: table_1_missed
    grid:
      id: table_1
      columns:
        clean_mean: mean without artefacts
        clean_sd: SD without artefacts
        error_1_mean_pct: mean error with 1 false beat (%)
        error_1_sd_pct: SD of the error with 1 false beat (%)
        error_2_mean_pct: mean error with 2 false beats (%)
        error_2_sd_pct: SD of the error with 2 false beats (%)
        error_3_mean_pct: mean error with 3 false beats (%)
        error_3_sd_pct: SD of the error with 3 false beats (%)
        error_4_mean_pct: mean error with 4 false beats (%)
        error_4_sd_pct: SD of the error with 4 false beats (%)
        error_5_mean_pct: mean error with 5 false beats (%)
        error_5_sd_pct: SD of the error with 5 false beats (%)
      rows:
        pnn50: [pNN50, 23, 3, 3.0, 1.1, 6.0, 1.7, 9.1, 2.4, 12, 3, 15, 3]
        rmssd_0: [rMSDD, 42, 2, 67, 25, 116, 28, 153, 31, 186, 33, 218, 33]
        rmssd_1: [rMSDD1, 41, 2, 0.8, 0.5, 4.5, 2.0, 14, 6, 51, 13, 86, 20]
        rmssd_5: [rMSDD5, 34, 2, 0.6, 0.3, 2.1, 0.7, 3.9, 1.0, 5.8, 1.3, 7.7, 1.6]
        rmssd_10: [rMSDD10, 29, 2, 0.5, 0.3, 1.7, 0.6, 3.2, 0.9, 4.7, 1.2, 6.3, 1.4]

  - place: Section V
    datasets: [nsrdb]
    matched: &reading we searched for the unstated steps that give Table II's numbers
    undescribed: true
    table: table_2
    claims:
      - { id: records, claim: Ambulatory records, published: 18, kind: count, matched: "", design: true, undescribed: false }
      - id: ordering.rmssd_1_beats
        claim: Records in which rMSDD1 has a smaller error than rMSDD
        place: Abstract; Section V
        published: 18
        kind: count
        undescribed: false
        main: true
      - id: ordering.rmssd_5_beats
        claim: Records in which rMSDD5 has a smaller error than pNN50
        published: 14
        kind: count
      - id: ordering.exceptions
        claim: The records whose error does not fall at every step of x
        published: 16773
        kind: name
      - { id: ordering.pnn50_beats, claim: pNN50 has a smaller error than rMSDD, published: "yes", kind: statement }
      - id: ordering.small_pnn50
        claim: Records with a small pNN50 have larger errors in it
        published: "yes"
        kind: statement

  - place: Section V
    datasets: [nsrdb]
    table: correlations
    rests_on: table_2.16265.rmssd_0.error_mean_pct
    undescribed: true
    claims:
      - id: correlation.mostly_high
        claim: Once artefacts are removed, most correlations with rMSDD exceed 0.95
        place: Conclusion; Section V
        undescribed: false
        main: true
        published: "yes"
        kind: statement
      - { id: correlation.worst, claim: The record with the lowest correlations, published: 16272, kind: name }
    grid:
      id: correlation
      columns:
        rmssd_1: correlation of rMSDD1 with rMSDD
        rmssd_5: correlation of rMSDD5 with rMSDD
        rmssd_10: correlation of rMSDD10 with rMSDD
      rows:
        16272: [Record 16272, 0.99, 0.86, 0.72]

  - table: saturation
    kind: statement
    claims:
      - id: figure_2
        claim: During exercise pNN50 falls to zero while rMSDD10 still varies
        published: "yes"
        place: Abstract; Conclusion; Figure 2
        basis: stand-in
        asks: healthy people exercise on a bicycle, as in the paper
        datasets: [actes]
        main: true
      - id: figure_3
        claim: In record sel103, pNN50 over 100 beats is saturated
        published: 0 %
        place: Figure 3
        datasets: [sel103]
      - id: suits_patients
        claim: rMSDDx suits patients' recordings of very low variability, with no artefact removal
        published: "yes"
        place: Conclusion
        table: ""
        reason: the paper gives no criterion, and only one example
        main: true

  - place: Table II
    datasets: [nsrdb]
    matched: *reading
    undescribed: true
    table: table_2
    grid:
      id: table_2
      columns:
        pnn50.error_mean_pct: mean error of pNN50 (%)
        pnn50.error_sd_pct: SD of the error of pNN50 (%)
        rmssd_0.error_mean_pct: mean error of rMSDD (%)
        rmssd_0.error_sd_pct: SD of the error of rMSDD (%)
        rmssd_1.error_mean_pct: mean error of rMSDD1 (%)
        rmssd_1.error_sd_pct: SD of the error of rMSDD1 (%)
        rmssd_5.error_mean_pct: mean error of rMSDD5 (%)
        rmssd_5.error_sd_pct: SD of the error of rMSDD5 (%)
        rmssd_10.error_mean_pct: mean error of rMSDD10 (%)
        rmssd_10.error_sd_pct: SD of the error of rMSDD10 (%)
      rows:
        16265: [Record 16265, 9, 36, 40, 66, 19, 52, 2.1, 5.7, 1.2, 1.6]
        16272: [Record 16272, 24, 30, 161, 197, 113, 153, 36, 91, 11, 37]
        16273: [Record 16273, 2.2, 8.7, 18, 45, 8, 28, 0.5, 1.5, 0.3, 0.8]
        16420: [Record 16420, 13, 77, 35, 75, 16, 49, 0.7, 3.8, 0.3, 0.7]
        16483: [Record 16483, 10, 24, 25, 52, 4, 16, 0.4, 1.1, 0.2, 0.6]
        16539: [Record 16539, 5.9, 9.9, 21, 34, 13, 23, 6.1, 8.9, 5.6, 9.6]
        16773: [Record 16773, 1.1, 1.8, 4, 11, 3.1, 7.4, 2.6, 5.2, 3.3, 6.8]
        16786: [Record 16786, 1.7, 6.9, 10, 34, 3, 15, 0.4, 1.1, 0.3, 0.7]
        16795: [Record 16795, 7.5, 9.6, 28, 41, 17, 31, 9, 16, 7.9, 13]
        17052: [Record 17052, 8, 26, 43, 77, 22, 58, 5, 13, 3.8, 8.5]
        17453: [Record 17453, 5, 11, 39, 65, 18, 41, 1.1, 2.7, 0.7, 1.1]
        18177: [Record 18177, 41, 71, 64, 63, 36, 51, 5, 14, 1.9, 2.9]
        18184: [Record 18184, 12, 41, 31, 69, 10, 40, 1.1, 8.9, 0.5, 1.7]
        19088: [Record 19088, 3.5, 7.4, 22, 37, 14, 30, 2.1, 6.3, 1.5, 5.3]
        19090: [Record 19090, 7, 15, 39, 70, 14, 36, 0.6, 1.1, 0.4, 0.7]
        19093: [Record 19093, 2.0, 3.7, 13, 24, 7, 14, 4, 11, 2.5, 6.4]
        19140: [Record 19140, 8, 40, 17, 45, 4, 20, 0.7, 1.8, 0.5, 1.4]
        19830: [Record 19830, 62, 140, 102, 137, 48, 97, 0.6, 1.1, 0.3, 0.7]
