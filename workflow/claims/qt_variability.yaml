title: Heart rate and QT variability from the raw ECG
authors: Petry and Marques
citation: >-
  Petry D, Marques JLB. Software for heart rate variability and QT interval variability analysis.
thesis: A wavelet analysis of the ECG yields HRV and QT indices that distinguish diabetic patients with autonomic neuropathy from those without.

groups:
  - kind: statement
    main: true
    claims:
      - id: chain
        claim: A wavelet transform yields the RR and QT series of an ECG
        published: "yes"
        place: Abstract
        basis: stand-in
        datasets: [qtdb_all]
        asks: the method is built as the paper describes it, and cardiologists marked these ECGs
        table: chain_scores
      - id: robust_software
        claim: The software offers a robust set of methods for RR and QT variability
        published: "yes"
        place: Conclusions
        reason: the software is not public, and the paper states no accuracy
      - id: neuropathy
        claim: HRV and QT indices together tell diabetics with autonomic neuropathy from those without
        published: "yes"
        place: Results, on which the Conclusions rest
        basis: stand-in
        datasets: [qtdb]
        table: table_2
        reason: &illness the diabetic recordings are private; the value shown comes from sudden-death records, a different condition

  - place: Table 2
    basis: stand-in
    datasets: [qtdb]
    table: table_2
    kind: name
    reason: *illness
    claims:
      - { id: change.sdnn_ms, claim: SDNN with neuropathy, published: lower }
      - { id: change.rmssd_ms, claim: RMSSD with neuropathy, published: lower }
      - { id: change.mean_nn_ms, claim: Mean RR with neuropathy, published: lower }
      - { id: change.lf_hf, claim: LF/HF of RR with neuropathy, published: no difference, null_result: true }
      - { id: change.poincare_r, claim: ρ of RR with neuropathy, published: higher }
      - { id: change.qt_ms, claim: QT with neuropathy, published: no difference, null_result: true }
      - { id: change.qtc_ms, claim: QTc with neuropathy, published: no difference, null_result: true }
      - { id: change.qtvi, claim: QTVI with neuropathy, published: higher }
      - { id: change.qt_lf_hf, claim: LF/HF of QT with neuropathy, published: no difference, null_result: true }
      - { id: change.rr_qtc_r, claim: ρ of RR and QTc with neuropathy, published: higher }

  - place: Table 2
    basis: stand-in
    datasets: [qtdb]
    table: table_2
    reason: it describes private recordings; the value shown is that of a stand-in group
    grid:
      id: table_2
      columns:
        sinus_mean: { claim: mean without neuropathy, statistic: mean, subjects: 5, spread: sinus_sd }
        sinus_sd: { claim: SD without neuropathy, statistic: sd, subjects: 5 }
        sudden_death_mean: { claim: mean with neuropathy, statistic: mean, subjects: 5, spread: sudden_death_sd }
        sudden_death_sd: { claim: SD with neuropathy, statistic: sd, subjects: 5 }
        p_value: { claim: "p-value (a bound where it is 0.04 or 0.01)", kind: p_value }
      rows:
        sdnn_ms: [SDNN (ms), 52, 6, 20.41, 7, 0.04]
        rmssd_ms: [RMSSD (ms), 50.82, 15, 7.77, 0.5, 0.01]
        mean_nn_ms: [RR (ms), 970, 150, 835, 67, 0.01]
        lf_hf: [LF/HF of RR, 0.63, 0.2, 1.86, 0.9, 0.4]
        poincare_r: [ρ of RR, 0.51, 0.2, 0.88, 0.06, 0.01]
        qt_ms: [QT (ms), 371, 42, 370, 32, 0.8]
        qtc_ms: [QTc (ms), 377, 17, 406, 41, 0.3]
        qtvi: [QTVI, 0.25, 0.18, 1.34, 0.11, 0.01]
        qt_lf_hf: [LF/HF of QT, 0.41, 0.02, 0.41, 0.08, 0.4]
        rr_qtc_r: [ρ of RR and QTc, -0.03, 0.01, 0.06, 0.01, 0.01]
