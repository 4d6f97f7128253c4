# Where each dataset lives, and whom to credit.
#
# folder    <dataset>/<version>, in a mirror and in the cache
# pattern   the files needed, as a regular expression over the source's SHA256SUMS.txt
# pinned    the files needed and their SHA-256, where the source has no such list
# members   where those files are zip archives, the members needed; a group names each one
# required  a paper's own data: the run stops if a server answers but cannot give it

physionet: &physionet
  sources:
    - https://physionet-open.s3.amazonaws.com/{folder}
    - https://physionet.org/files/{folder}
  licence: ODC-By 1.0

datasets:
  nsr2db:
    <<: *physionet
    folder: nsr2db/1.0.0
    title: Normal Sinus Rhythm RR Interval Database
    citation: Stein and Goldsmith, on PhysioNet
    pattern: nsr\d+\.(ecg|hea)
    required: true
  chf2db:
    <<: *physionet
    folder: chf2db/1.0.0
    title: Congestive Heart Failure RR Interval Database
    citation: Goldsmith, on PhysioNet
    pattern: chf\d+\.(ecg|hea)
    required: true
  chfdb:
    <<: *physionet
    folder: chfdb/1.0.0
    title: BIDMC Congestive Heart Failure Database
    citation: Baim and others, Journal of the American College of Cardiology 7:661, 1986
    pattern: chf\d+\.(ecg|hea)
  mmash:
    <<: *physionet
    folder: mmash/1.0.0
    title: Multilevel Monitoring of Activity and Sleep in Healthy People
    citation: Rossi and others, PhysioNet, 2020
    licence: ODbL 1.0
    pattern: MMASH\.zip
    members: (?:.*/)?(user_\d+/(?:RR|sleep|user_info)\.csv)
  nsrdb:
    <<: *physionet
    folder: nsrdb/1.0.0
    title: MIT-BIH Normal Sinus Rhythm Database
    citation: The Arrhythmia Laboratory of Boston's Beth Israel Hospital, on PhysioNet
    pattern: \d+\.(atr|hea)
    required: true
  cudb:
    <<: *physionet
    folder: cudb/1.0.0
    title: Creighton University Ventricular Tachyarrhythmia Database
    citation: Nolle, Badura, Catlett, Bowser and Sketch, Computers in Cardiology, 1986
    pattern: cu\d+\.(atr|hea)
    required: true
  edb:
    <<: *physionet
    folder: edb/1.0.0
    title: European ST-T Database
    citation: Taddei and others, European Heart Journal 13:1164, 1992
    pattern: e\d+\.(atr|hea)
    required: true
  sel103: &qtdb
    <<: *physionet
    folder: qtdb/1.0.0
    title: QT Database
    citation: Laguna, Mark, Goldberger and Moody, Computers in Cardiology, 1997
    pattern: sel103\.(atr|hea)
  qtdb:
    <<: *qtdb
    pattern: sel(1[67]\d{3}|\d\d)\.(dat|hea)
  qtdb_all:
    <<: *qtdb
    pattern: sele?\d+\.(dat|hea|q1c)
  mitdb:
    <<: *physionet
    folder: mitdb/1.0.0
    title: MIT-BIH Arrhythmia Database
    citation: Moody and Mark, IEEE Engineering in Medicine and Biology 20(3):45, 2001
    pattern: \d{3}\.(atr|dat|hea)
  svdb:
    <<: *physionet
    folder: svdb/1.0.0
    title: MIT-BIH Supraventricular Arrhythmia Database
    citation: Greenwald, PhD thesis, Harvard-MIT, 1990
    pattern: "(800|802|803|805|807|808|810|811|820|821|822|824|826|828|840|841|843|845|847|848|850|\
      852|853|855|857|859|861|863|865|867|869|871|872|873|874|876|878|880|882|883|885|887|\
      889|891|892|894)[.](atr|dat|hea)"
  nstdb:
    <<: *physionet
    folder: nstdb/1.0.0
    title: MIT-BIH Noise Stress Test Database
    citation: Moody, Muldrow and Mark, Computers in Cardiology, 1984
    pattern: 11[89]e(12|06|00)\.(atr|dat|hea)
  ludb:
    <<: *physionet
    folder: ludb/1.0.1
    title: Lobachevsky University Electrocardiography Database
    citation: Kalyakulina and others, IEEE Access 8:186181, 2020
    pattern: data/\d*[02468]\.\w+
  bidmc:
    <<: *physionet
    folder: bidmc/1.0.0
    title: BIDMC PPG and Respiration Dataset
    citation: Pimentel and others, IEEE Transactions on Biomedical Engineering 64:1914, 2017
    pattern: bidmc01\.(breath|dat|hea)|bidmc_csv/bidmc_0[2-6]_(Breaths|Signals)\.csv
  actes:
    <<: *physionet
    folder: actes-cycloergometer-exercise/1.0.0
    title: Cardiorespiratory measurement from graded cycloergometer exercise testing
    citation: Chabert, Mongin, Hermand, Collado and Hue, PhysioNet, 2022, doi:10.13026/2qs3-kh43
    pattern: test_measure\.csv
  meditation:
    <<: *physionet
    folder: meditation/1.0.0
    title: Heart Rate Oscillations during Meditation
    citation: Peng and others, International Journal of Cardiology 70:101, 1999
    pattern: data/metron/M\d+
  physio:
    folder: physio/2ced0e1
    sources:
      - https://raw.githubusercontent.com/samuelgarcia/physio/2ced0e137df0814e1a5bc0fd5b60f1e585a64ac7
    title: Example recordings of the physio toolbox
    citation: Ghibaudo, Granget, Dereli, Buonviso and Garcia, eNeuro, 2023
    licence: MIT
    pinned:
      examples/ecg1.npy: 4c58e608cb73c909726c5c8327f0dd8c520f0cbb3d7572191b567317cdb8283e
      examples/ecg2.npy: 69852dd5d4f4bdf5186f8f769a962bbb5cd308bf9626bc0d7f886141bc6bee9e
      examples/resp1_airflow.npy: e5a1643b217a247b728762285a320d2bbf3a9a28242a63bd1f177720d3d75546
      examples/resp2_airflow.npy: ba73c1cb2f92d21d0a288e921bc57a7092043eec2e8cc2018e8ebe590ceaa751
  neurokit:
    folder: neurokit/master
    sources:
      - https://raw.githubusercontent.com/neuropsychology/NeuroKit/master
    title: Resting recordings of NeuroKit2
    citation: Makowski and others, Behavior Research Methods 53:1689, 2021
    licence: MIT
    pinned:
      data/bio_resting_5min_100hz.csv: 6a33ff8ae229f608354563044ff4a4d1c4e927c817e9269a4dec6173abefc385
      data/bio_resting_8min_100hz.csv: da76e3a9a2c3f978810a5c575f587089b3e13e96078c96ef893f28f7fcb58d22
  gudb:
    folder: gudb/902905e
    sources:
      - https://raw.githubusercontent.com/berndporr/ECG-GUDB/902905e1aff94f8074510a819dc984e5d5afc5b3
    title: Glasgow University ECG Database
    citation: Howell and Porr, University of Glasgow
    licence: CC BY 3.0
    pinned:
      docs/experiment_data/subject_00/sitting/annotation_cs.tsv: b45b1de37e7f26b0f3c7b29e2f56c7d6e642480118134d7c8005a37a64ca5956
      docs/experiment_data/subject_01/sitting/annotation_cs.tsv: ae6cdc20248b79905a64ec7a744f3f2e1498c09e34f20b987fb8c193f129dc9c
      docs/experiment_data/subject_02/sitting/annotation_cs.tsv: 87214a63baf83ce418eaaa61c4374811221d953bf410089592876ed05585fbdc
      docs/experiment_data/subject_03/sitting/annotation_cs.tsv: 807914da4c80a510dad270b0a242534a11181e3799a0e57e0583f73cb597e8ab
      docs/experiment_data/subject_04/sitting/annotation_cs.tsv: fc6f11eb9d34affd8f40fce6f584c5135b8b9ccd19c008d64bc5dbc7c1a231b4
      docs/experiment_data/subject_05/sitting/annotation_cs.tsv: 2ed45507928d30efed61d383cb281d893870bb01922fffa3244ef5f8eb3ae941
      docs/experiment_data/subject_06/sitting/annotation_cs.tsv: b1e689a2adb86bac9ef3c7520847b5ea8902ebb21c3697691879ca4083f76ee1
      docs/experiment_data/subject_07/sitting/annotation_cs.tsv: ed5bbb4465298957d35631bcf5e19ddf9fd24be3550698915b4d65296bbb2588
      docs/experiment_data/subject_08/sitting/annotation_cs.tsv: 2e76c994bc1e7147c19b47b92bb9a1d6e093b0bf953d6b3c383ebeae0216e078
      docs/experiment_data/subject_09/sitting/annotation_cs.tsv: 8668595dbc092bff6c9b82917fa2cd61d045d7495a5945cbbc3fe6c9a833279c
      docs/experiment_data/subject_10/sitting/annotation_cs.tsv: 7f215eac5d6133c5fe9836d9886516cc46ff7c486ecf4902277caab69d51c5e3
      docs/experiment_data/subject_11/sitting/annotation_cs.tsv: c6aafd8d13c2e6df05890f87edc4ce60ca452a19eea384283887b715e936ef83
      docs/experiment_data/subject_12/sitting/annotation_cs.tsv: 5e9c8572c7ea299ca3c9ad6a39ab9e2e4fd551d567485ac575b52e81c53a2eef
      docs/experiment_data/subject_13/sitting/annotation_cs.tsv: 979234ea1c0294c2f22a1c7637532ab970050513fede340ddf43765d2d9aeacf
      docs/experiment_data/subject_14/sitting/annotation_cs.tsv: 7cd9bcdfe8e8ca6757e4699539f027ef87b48744826561a7195e3169888893d4
      docs/experiment_data/subject_15/sitting/annotation_cs.tsv: c02c0d6c202f6111f027bcadf69e8ceeaadb7c04e9ce9879cd17f5797c7f717b
      docs/experiment_data/subject_16/sitting/annotation_cs.tsv: 24f6f035b63dc1126f5ed04abb1630d05d91c8879230d713be3dc977f01dae6a
      docs/experiment_data/subject_17/sitting/annotation_cs.tsv: 71f8c478ab5f5544780aaa1e4a08fc5c790db9f8dca11bd67a836510eff30c59
      docs/experiment_data/subject_18/sitting/annotation_cs.tsv: 199f53f8f6a7defb68eead11dc3e036db91a79adab6bfbf4777a8f69bc14e9d8
      docs/experiment_data/subject_19/sitting/annotation_cs.tsv: 7c64eabd2860fcd1fe3494b9b96ccf6cf397966073ca28c60d2f684eea373d7f
      docs/experiment_data/subject_20/sitting/annotation_cs.tsv: 50c38f4b580d01edd9a11d4358a8f11ab16d1240553de74f583a7ab42d9e571d
      docs/experiment_data/subject_21/sitting/annotation_cs.tsv: 8266e2583b29d19f5953b403aae06d07ed3f6adc3f3074f5f21f31694251f728
      docs/experiment_data/subject_22/sitting/annotation_cs.tsv: 437972369f0c44b455c2b0530b8a76a762eb5b4e7f24165c42d62037b1273951
      docs/experiment_data/subject_23/sitting/annotation_cs.tsv: 1d2af1a17e3398e198e3680393e34c69d40ee623d9e7c7112e6295e6ba1d635f
      docs/experiment_data/subject_24/sitting/annotation_cs.tsv: 52516fdded459b36095da69f189641f84ff46a46b440e7c47cda4e0827117323
