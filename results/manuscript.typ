// Written by tachogram's target `manuscript`. Edits here are lost on the next run.
#set document(title: "What holds in 5 papers on heart rate variability: a replication from public records", author: "The tachogram project", date: none)
#set page(paper: "a4", margin: (x: 21mm, y: 21mm), numbering: "1")
#set text(font: "Libertinus Serif", size: 10pt, lang: "en", region: "gb")
#set par(justify: true, leading: 0.55em, spacing: 0.9em)
#set heading(numbering: "1.1")
#show heading.where(level: 1): set text(size: 12pt)
#show heading.where(level: 2): set text(size: 10.5pt)
#show figure.caption: it => block(width: 100%, align(left, text(size: 8.5pt, it)))
#show figure.where(kind: table): set figure.caption(position: top)
#show table: set text(size: 8.5pt)
#show table: set par(justify: false, leading: 0.45em)
#show table.cell.where(y: 0): strong
#set table(
  align: left,
  inset: (x: 4pt, y: 3pt),
  stroke: (_, y) => (top: if y < 2 { 0.6pt } else { 0.2pt + luma(190) }, bottom: 0.6pt),
)

#align(center)[
  #block(width: 85%, par(justify: false, text(size: 16pt, weight: "bold")[What holds in 5 papers on heart rate variability: a replication from public records]))

  The tachogram project

  #text(size: 8.5pt)[Made by tachogram 0.1.0, code /*<!--machine-->*/9d5796adec4e534c/*<!--/machine-->*/. Not peer reviewed.]
]

#pad(x: 9mm, y: 2mm)[
  #set text(size: 9.5pt)
  *Abstract.* We rebuilt the methods of 5 papers on heart rate variability (HRV) and judged 479 of their claims by one set of rules. We used each paper's own records where they are public, and comparable public recordings of other people where they are not. The 29 main claims came out as follows: 2 reproduced, 9 matched, 9 replicated, 3 inconclusive, 6 not testable. "Matched" means that we obtained the paper's result, but chose an unstated step of its method in order to obtain it.
  _Asyali_ \[1\]: SDNN detects heart failure as accurately as the paper reports, and ranks first in our repeat of the paper's analysis. Across other defensible analyses, it is not clearly the best measure, because it ties with SDANN.
  _García-González and Pallàs-Areny_ \[2\]: The acceleration change index (ACI) rises with exercise. It is higher in cardiac patients than in the one control group recorded like the paper's, but not clearly higher than in the healthy people of nsr2db. Its specificity is not confirmed, and the effect of paced breathing is inconclusive.
  _García-González and Pallàs-Areny_ \[3\]: Trimming the extreme successive differences makes RMSSD robust to artefacts. Unlike pNN50, the trimmed index does not saturate.
  _Petry and Marques_ \[4\]: The paper's wavelet method, as we interpret its scales, measures QT in most records. Its finding on diabetic neuropathy cannot be tested.
  _Migeotte and Verbandt_ \[5\]: The polar method measures respiratory sinus arrhythmia (RSA) in one minute, and correlates with the peak-valley method. In simulation, the breathing rate does not bias it. The effect of a mouthpiece cannot be tested.
  One command rebuilds every number, table and figure of this paper.
]

= Introduction

HRV indices are simple to compute, but small differences in method can change them. Papers seldom state in full which beats are kept, how gaps are bridged and how equal intervals are treated. Many papers on methods also rest on recordings that nobody else can open. A reader therefore cannot tell whether a finding reflects physiology, the particular sample or an unstated step.

We took 5 papers that propose or compare HRV methods, from the day-long record to the single minute: Asyali \[1\]; García-González and Pallàs-Areny \[2\]; García-González and Pallàs-Areny \[3\]; Petry and Marques \[4\]; Migeotte and Verbandt \[5\]. They are a convenience sample, and say nothing about how often HRV research replicates. For each paper we ask whether its numbers can be reproduced, whether its conclusions hold in other defensible analyses, and whether they hold in other people.

The indices are named as usual. SDNN is the standard deviation (SD) of the normal-to-normal (NN) intervals, and SDANN that of their five-minute means. RMSSD is the root mean square of successive differences, and pNN50 the share of those over 50~ms. ULF, VLF, LF and HF are the powers of the ultra-low, very low, low and high frequency bands.

= Methods

== Data

All recordings are public and were collected by others \[6–19\]. The text names each dataset by the short name in the references. Where a paper's recordings are private or lost, a public _stand-in_ takes their place. A stand-in is used to judge a claim only if it addresses the paper's question. Records of a different illness, for example, can demonstrate a method but cannot test a finding.

== Claims and verdicts

We transcribed every legible number and conclusion of each paper. Each is a _claim_, and the _main claims_ are those in its abstract and conclusions. Apart from the thresholds that it applies, the code that computes never sees a published value. A separate step compares the two. Rows that restate another result, or only describe the design, are kept but not counted.

On a paper's own data, a claim is _reproduced_ if counts are equal, p-values agree within a factor of 1.5, and other numbers within 1~% or one unit of the last printed digit. For a simulation, 2 standard errors of a simulation as large as the paper's replace that percentage. Where a paper leaves a step open, we sometimes chose the interpretation that gives its numbers, and call the resulting agreement _matched_. This shows that the number can be obtained, but is not independent confirmation. A conclusion that rests on a matched number is also matched. If our guess at an undescribed method fails to give a number, the claim is _inconclusive_.

On a stand-in, the difference from the published number gets a 95~% confidence interval (CI) that combines both studies' sampling errors. The claim _differs_ if that interval excludes zero. It is _replicated_ if the interval includes zero and stays within 20~% of the published number, and otherwise inconclusive. A claim of change is decided only by a test that is significant at 0.05. The unit of analysis is always the subject. A claim that no available data can decide is _not testable_.

== Other analyses of the same data

For the papers on RR intervals, we ran every combination of the analytic choices that could affect the main conclusion (a multiverse analysis). A variant is _defensible_ if it tests the paper's own claim, on subjects and records like the paper's, with no step that is an error in itself. These conditions concern only the choices and not the result, but they were not preregistered. We report the effect size and CI of the median defensible analysis, and show the others as _stress tests_. Areas under the ROC curve (AUC) are compared by DeLong's method. We also checked each paper's printed numbers against one another.

= Results

@overview gives the verdicts on all counted claims.

#figure(
  table(
    columns: (1fr, auto, auto, auto, auto, auto, auto, ),
    align: (x, _) => if x == 0 { left } else { right },
    table.header([Paper], [Reproduced], [Matched], [Replicated], [Differs], [Inconclusive], [Not testable], ),
    [Which long-term measure separates heart failure best \[1\]], [*0* (20)], [*4* (54)], [*0* (0)], [*0* (0)], [*0* (0)], [*0* (0)], 
    [The acceleration change index \[2\]], [*0* (1)], [*3* (6)], [*4* (1)], [*0* (3)], [*2* (2)], [*1* (10)], 
    [RMSSD from a truncated histogram \[3\]], [*2* (66)], [*2* (113)], [*1* (0)], [*0* (3)], [*0* (75)], [*1* (0)], 
    [Heart rate and QT variability from the raw ECG \[4\]], [*0* (0)], [*0* (0)], [*1* (0)], [*0* (0)], [*0* (0)], [*2* (60)], 
    [Respiratory sinus arrhythmia in polar form \[5\]], [*0* (0)], [*0* (0)], [*3* (1)], [*0* (2)], [*1* (3)], [*2* (30)], 
  ),
  caption: [The verdicts on each paper's main claims, and in brackets on its other claims. Most other claims are cells of a single table, so these counts should not be compared between papers.],
) <overview>

== Asyali: Which long-term measure separates heart failure best

*The paper's claim.* Of nine 24-hour HRV measures, SDNN separates patients with heart failure from healthy people best.

*Method.* Nine measures are computed from the labelled beats of 83 Holter records. Records with over 10~% of intervals rejected are excluded, which leaves 52 normal and 22 heart-failure subjects. The measures are ranked by Fisher's criterion, and a Bayesian threshold is fitted to SDNN.

*What we found.* SDNN detects heart failure as accurately as the paper reports, and ranks first in our repeat of the paper's analysis. Across other defensible analyses, it is not clearly the best measure, because it ties with SDANN. We could test the paper directly. We used the paper's own records. We chose its unstated steps to give its numbers, so the claims that agree are matched, and not independently confirmed. @long_term_hrv lists the main claims of \[1\].

#figure(
  table(
    columns: (3fr, 1.2fr, 3fr, auto),
    table.header([Claim], [Published], [Obtained], [Verdict]),
    [The measure that discriminates best], [SDNN], [SDNN], [matched],
    [SDNN classifier: sensitivity (%)], [81.82], [81.818], [matched],
    [SDNN classifier: specificity (%)], [98.08], [98.077], [matched],
    [SDNN classifier: kappa], [0.832], [0.8317], [matched],
  ),
  caption: [The main claims of Asyali \[1\].],
) <long_term_hrv>

*Does the paper's SDNN threshold work in new subjects?* The paper's SDNN threshold classifies 25 of 27 new subjects correctly (its exclusion rule removes another 6). With the paper's rules for rejection and exclusion, SDNN is below the published threshold of 91.82~ms in 12 of 13 subjects of chfdb (sensitivity 92~%, 95~% CI 64 to 100) and 1 of 14 subjects of nsrdb (specificity 93~%, 95~% CI 66 to 100). This test is easier than the paper's, because the patients of chfdb had severe heart failure and the healthy subjects of nsrdb are younger.

*Does the conclusion hold in other defensible analyses?* Of 46 defensible variants of the analysis, 0 support the conclusion, 3 contradict it and 43 leave it open. A variant supports it if the 95~% CI of SDNN's lead over the best other measure lies above 0~SD, and contradicts it if the CI lies below. The median variant gives −0.07~SD (95~% CI −0.42 to 0.27), and the estimates range from −0.51 to 0.12~SD. The choice with the largest effect on the estimate is 'exclusion'. All variants use the same subjects, so they are not independent pieces of evidence. Another 20 variants are stress tests, which do not count towards the verdict. They count a stretch of lost signal as one long interval, and give −1.38 to −0.01~SD. See @long_term_hrv-specification_curve.

#figure(image("/long_term_hrv/specification_curve.png", width: 80%), placement: auto, caption: [SDNN's lead over the best other measure in each variant of the analysis, with jackknife 95~% confidence intervals. The lower panel shows the choices that make up each variant.]) <long_term_hrv-specification_curve>


*Is it true that no spectral measure differs between the groups?* With the paper's method, 0 of the 5 spectral measures differ significantly between the groups. With intervals of 300 to 2000~ms only, 5 do. A single record explains this. nsr039 has an interval of 41.9~s between two beats that are labelled normal, 0:52:35 into the record, and leaving out nsr039 makes Total power, ULF, VLF, LF and HF significant. See @long_term_hrv-influential_record.

#figure(image("/long_term_hrv/influential_record.png", width: 92%), placement: auto, caption: [The record that hides the spectral differences: its whole day, the minutes around its longest interval, and its spectrum with and without physiological limits.]) <long_term_hrv-influential_record>


*Is the classifier's accuracy optimistic?* Not in these data. The paper tests its threshold on the subjects that it was fitted to, where the accuracy is 93.2~%. Leave-one-out cross-validation gives 93.2~%, with a sensitivity of 81.8~% and a specificity of 98.1~%.

*Do the paper's own numbers agree with each other?* We checked them against one another in 6 ways, and 4 of the checks failed.

- _The size of the heart-failure group._ The paper lists 8 men, 2 women and 21 subjects of unknown sex, which makes 31, and gives the total as 29.
- _The pooled variance of SDNN._ The paper gives the pooled variance as 29.96. Its Table II implies a variance of 897.6 ms², which is a standard deviation of 29.96~ms.
- _Total power against SDNN, normal group._ Table I defines total power as the variance of the intervals. An SDNN of 138.94 ± 27.35~ms implies a mean variance of about 20052 ms², and the printed total power is 11175 ms².
- _Total power against SDNN, heart failure group._ Table I defines total power as the variance of the intervals. An SDNN of 65.81 ± 35.51~ms implies a mean variance of about 5592 ms², and the printed total power is 1481 ms².

*How we interpreted the paper.* Noise marks and other non-beat annotations cause the interval around them to be rejected, as ectopic beats do. The paper does not say which cubic interpolation it used. We use 'pchip'. For SDSD, successive differences are taken across rejected intervals, as if the remaining intervals were adjacent. Each frequency band includes its upper limit but not its lower one. The bin at 0~Hz is counted twice in ULF. Fisher's criterion divides by the within-group sums of squares, not by the variances. The number that the paper calls a variance is taken to be the pooled standard deviation. We chose the default for each of these steps because it gives the published table. Results that depend on them are therefore marked as matched.

== García-González and Pallàs-Areny: The acceleration change index

*The paper's claim.* An index that counts sign changes in the successive RR differences tracks fractal dimension, breathing and exercise, and detects heart disease.

*Method.* The acceleration change index is the share of sign changes in the differenced RR series that the next beat reverses. It is computed on fractal series (101 dimensions, 100 realisations each), and on every beat of the paper's two patient databases. The paper's healthy recordings are no longer available, so public cohorts stand in for its controls, its breathing study and its exercise study.

*What we found.* The acceleration change index (ACI) rises with exercise. It is higher in cardiac patients than in the one control group recorded like the paper's, but not clearly higher than in the healthy people of nsr2db. Its specificity is not confirmed, and the effect of paced breathing is inconclusive. We could test the paper partly. The patients are the paper's own. Its healthy recordings are no longer available, so other people stand in. @aci lists the main claims of \[2\].

#figure(
  table(
    columns: (3fr, 1.2fr, 3fr, auto),
    table.header([Claim], [Published], [Obtained], [Verdict]),
    [The ACI is robust to artefacts], [yes], [1~% of missed beats move it by 0.06~SD (95~% CI 0.03 to 0.10); the limit is 0.5~SD], [replicated],
    [The ACI is fast to compute], [yes], [Not tested: the paper gives no computing time and no comparison], [not testable],
    [Correlation of mean ACI with fractal dimension], [0.999], [0.9987], [matched],
    [Periodic breathing lowers the ACI], [0.22 against 0.39], [0.14 against 0.11, p~=~0.47], [inconclusive],
    [Maximal effort raises the ACI above rest], [0.81 against 0.38], [0.83 against 0.40, p~\<~0.001], [replicated],
    [The ACI is higher after ventricular tachyarrhythmia (group A) than in healthy people], [p~\<~0.0005], [0.68 against 0.46, p~\<~0.001], [replicated],
    [The ACI is higher in myocardial ischaemia (group B) than in healthy people], [yes], [0.65 against 0.46, p~\<~0.001], [replicated],
    [Groups A and B: sensitivity at the published threshold (%)], [87.8], [87.2], [matched],
    [Groups A and B: specificity (%)], [96.0], [86.36], [inconclusive],
    [Groups A and B: threshold by equation 3], [0.55], [0.5424], [matched],
  ),
  caption: [The main claims of García-González and Pallàs-Areny \[2\].],
) <aci>

*How much of the group difference is due to the sampling rate?* The paper's controls were sampled at 1~kHz and its patients at 250~Hz. When our stand-in controls are rounded from 1~kHz to 250~Hz, their difference from the patients shrinks by 32~% (95~% CI 28 to 36). That is with our rule for equal successive intervals ('third sign'); with the other 4 rules, it shrinks by at most 11~%. A lower sampling rate makes more intervals equal. Our controls are the 22 men of mmash, who were recorded like the paper's. Rounding their beat times to 250~Hz moves their mean ACI from 0.46 to 0.52, and the AUC from 0.96 (95~% CI 0.90 to 0.98) to 0.89 (95~% CI 0.81 to 0.94). The threshold misclassifies 3 of them as recorded, 5 at 250~Hz and 17 at 128~Hz. The paper's own controls cannot be re-examined, and the remaining difference may be due to age or recording length. See @aci-sampling_rate.

#figure(image("/aci/sampling_rate.png", width: 92%), placement: auto, caption: [The ACI of the healthy subjects and the patients when their beat times are rounded to lower sampling rates. A line joins one person's values.]) <aci-sampling_rate>


*Does the conclusion hold in other defensible analyses?* Of 12 defensible variants of the analysis, 0 support the conclusion, 2 contradict it and 10 leave it open. A variant supports it if the 95~% CI of the lesser of sensitivity and specificity lies above 80~%, and contradicts it if the CI lies below. The median variant gives 75~% (95~% CI 55 to 82), and the estimates range from 66 to 86~%. The choice with the largest effect on the estimate is 'tie rule'. All variants use the same subjects, so they are not independent pieces of evidence. Another 168 variants are stress tests, which do not count towards the verdict. Of the stress tests, 26 keep the published threshold although the ACI's scale has changed, and give 21 to 66~%. Of the stress tests, 22 use a lower sampling rate or shorter records than the paper did, and give 45 to 77~%. Of the stress tests, 120 use controls that were recorded differently from the paper's, and give 4 to 80~%.

*Does paced breathing lower the ACI?* In 28 people, paced breathing changes the ACI by 0.03 (95~% CI −0.05 to 0.10), where the paper reports −0.17. This paired test compares one minute of free breathing with one minute at 0.13~Hz in marsh (p~=~0.47). The mean ACI during free breathing is 0.11 here and 0.39 in the paper, so it had little room to fall. In an unpaired comparison, the ACI of 14 people paced at 0.25~Hz differs from that of 25 who breathed freely by −0.11 (95~% CI −0.20 to −0.02). See @aci-physiology.

#figure(image("/aci/physiology.png", width: 92%), placement: auto, caption: [The ACI under free and paced breathing, in the same people (marsh) and in different people (gudb and meditation), and through an exercise test (actes). A line joins one person's values.]) <aci-physiology>


*Is the ACI robust to artefacts?* Artefacts in 1~% of beats shift the ACI by 0.06~SD (95~% CI 0.03 to 0.10), and we call an index robust if it shifts by less than 0.5~SD. The same artefacts shift pNN50 by 0.2, SDNN by 2.7 and RMSSD by 5.4~SD. With 10~% of missed beats, the ACI shifts by 0.55~SD. For this test, false or missed beats were added to clean segments of 18 Holter records. Each shift is that of the worse kind of artefact, in units of the between-subject SD.

*Do the paper's own numbers agree with each other?* We checked them against one another in 4 ways, and 2 of the checks failed.

- _Sensitivity in Table V, group B._ The printed 89.7~% corresponds to 78 of 87 records, and the paper states 90 records.
- _Sensitivity in Table V, group A+B._ The printed 87.8~% corresponds to 108 of 123 records, and the paper states 125 records.

*How we interpreted the paper.* The paper gives each successive difference a sign of 1 or −1, and does not say what sign a difference of zero has. This run uses the tie rule 'third sign'. The default rule treats zero as a third sign, and we chose it because it gives the published sensitivity for group A. The published sensitivity for group B corresponds to 78 of 87 patients, although the paper states 90 patients. We use all 90. Differences are computed in whole samples, so that rounding cannot make equal intervals unequal. Fractal series are generated by spectral synthesis, with the Hurst exponent H = 2 − D for a fractal dimension D. The effect of paced breathing is tested in marsh, where the same people breathe both ways. The two published means are compared with the longer recordings of gudb (free) and meditation (paced). The pace in meditation is 0.25~Hz and the paper's was 0.15~Hz, which may explain its higher mean. The claims on recovery cannot be tested. Our exercise recordings stop minutes after peak effort, while the paper's continued until the heart rate had recovered. Claims that need healthy controls are tested with mmash. Part of the paper's results section is illegible in our copy, so its claims are missing here.

== García-González and Pallàs-Areny: RMSSD from a truncated histogram

*The paper's claim.* Removing the most extreme successive differences makes RMSSD robust to artefacts, without the saturation of pNN50.

*Method.* The paper writes rMSDD for RMSSD. Its trimmed index, rMSDDx, is the standard deviation of the successive differences after the highest and the lowest x % are removed. The paper ran each simulation once, on 100 Gaussian series. We repeat it 40 times to estimate the sampling error of that single run. The real records are cut into segments of 300 beats.

*What we found.* Trimming the extreme successive differences makes RMSSD robust to artefacts. Unlike pNN50, the trimmed index does not saturate. We could test the paper directly for the simulations, and partly for the real records. We repeated the paper's simulations. For its real records, we had to search for an unstated method that gives its numbers. @trimmed_rmssd lists the main claims of \[3\].

#figure(
  table(
    columns: (3fr, 1.2fr, 3fr, auto),
    table.header([Claim], [Published], [Obtained], [Verdict]),
    [rMSDDx grows linearly with variability, while pNN50 saturates], [yes], [at the largest SD, pNN50 keeps 3~% of its steepest slope and rMSDDx at least 98~%], [reproduced],
    [The error grows with the number of false beats and shrinks as x grows], [yes], [with 5 false beats the error is 216~% untrimmed and 6~% for rMSDD₁₀], [reproduced],
    [Records in which rMSDD1 has a smaller error than rMSDD], [18], [18], [matched],
    [Once artefacts are removed, most correlations with rMSDD exceed 0.95], [yes], [38 of 72 correlations exceed 0.95], [matched],
    [During exercise pNN50 falls to zero while rMSDD10 still varies], [yes], [while pNN50 is 0, the trimmed index still varies more than 1.6-fold in 16 of 18 subjects], [replicated],
    [rMSDDx suits patients' recordings of very low variability, with no artefact removal], [yes], [Not tested: the paper gives no criterion, and only one example], [not testable],
  ),
  caption: [The main claims of García-González and Pallàs-Areny \[3\].],
) <trimmed_rmssd>

*Can the paper's Table II be reproduced, and what are its artefacts?* We recover 109 of the 180 cells of the paper's Table II. The paper detects artefacts as successive differences over 100~ms, but does not say how it corrected them. Our method, found by search, uses each interval's distance from a trend instead. Other artefact limits for 4 records recover another 32 cells. Failing to recover an undescribed method is not evidence against the paper. In 10 of the 18 records, every cell agrees. Our method treats 39,283 intervals as artefacts. Of these, 57~% start at a non-beat annotation, 0.2~% start or end at an ectopic beat, and the rest lie between normal beats. The non-beat annotations cause 82~% of the artefacts' squared distance from the trend, and are the main cause in 16 of 18 records. See @trimmed_rmssd-table_2_agreement.

#figure(image("/trimmed_rmssd/table_2_agreement.png", width: 80%), placement: auto, caption: [Our value against the published one for every cell of the paper's Table II. Records with a cell far from the line of equality are named.]) <trimmed_rmssd-table_2_agreement>


*Does the conclusion hold in other defensible analyses?* Of 54 defensible variants of the analysis, 51 support the conclusion, 0 contradict it and 3 leave it open. A variant supports it if the 95~% CI of the share of records in which the trimmed index has the smaller error lies above 50~%, and contradicts it if the CI lies below. The median variant gives 100~% (95~% CI 81 to 100), and the estimates range from 50 to 100~%. The choice with the largest effect on the estimate is 'cleaning'. All variants use the same subjects, so they are not independent pieces of evidence. Another 54 variants are stress tests, which do not count towards the verdict. They compare the index with pNN50 at every x, which the paper's conclusions do not, and give 0 to 89~%.

*How many artefacts does each index tolerate?* We added artefacts to real segments of 300 normal beats until the median error exceeded 25~%. The number of false beats needed is 4 for pNN50, 1 for rMSDD, 4 for rMSDD₁, 12 for rMSDD₅ and 20 for rMSDD₁₀. The number of missed beats needed is 6 for pNN50, 1 for rMSDD, 3 for rMSDD₁, 15 for rMSDD₅ and 25 for rMSDD₁₀.

*Do the paper's own numbers agree with each other?* We checked them against one another in 2 ways, and 1 of the checks failed.

- _Records in which rMSDD5 has a smaller error than pNN50._ The paper's text says 14 records, and its Table II shows 13 of 18 (all but 16272, 16539, 16773, 16795, 19093).

*How we interpreted the paper.* The paper's equation 12 removes equally many differences from both tails. We remove floor(x·n\/100) of n differences from each tail, which is the same for 300 intervals. For Table II, the paper states only a limit on successive differences. In this run, an interval starts at any annotation, and an interval more than 100~ms below the trend is replaced by the trend. We found the default method by searching for the paper's numbers. A cell that agrees is therefore not independent confirmation, and a cell that differs is not evidence against the paper. pNN50 counts a difference of exactly 50~ms, as the paper's equation 11 does. The paper does not list the standard deviations of its linearity experiment. The paper's exercise recording is not public, so a stand-in takes its place.

== Petry and Marques: Heart rate and QT variability from the raw ECG

*The paper's claim.* A wavelet analysis of the ECG yields HRV and QT indices that distinguish diabetic patients with autonomic neuropathy from those without.

*Method.* A wavelet transform marks Q, R, S and T in one lead, and is scored against cardiologists' marks in the QT Database. Each window of 300~s gives time-domain, autoregressive and Poincaré indices of RR and QT, and a record's value is the median over its windows. The sinus-rhythm and sudden-death records of that database serve only to demonstrate the analysis. They can neither support nor contradict a finding on neuropathy.

*What we found.* The paper's wavelet method, as we interpret its scales, measures QT in most records. Its finding on diabetic neuropathy cannot be tested. We could test the paper indirectly. The paper's recordings and software are private, and we had to supply the rules that locate each wave. @qt_variability lists the main claims of \[4\].

#figure(
  table(
    columns: (3fr, 1.2fr, 3fr, auto),
    table.header([Claim], [Published], [Obtained], [Verdict]),
    [A wavelet transform yields the RR and QT series of an ECG], [yes], [QT is within 40~ms of a cardiologist's in 71 of 103 records], [replicated],
    [The software offers a robust set of methods for RR and QT variability], [yes], [Not tested: the software is not public, and the paper states no accuracy], [not testable],
    [HRV and QT indices together tell diabetics with autonomic neuropathy from those without], [yes], [Not tested: the diabetic recordings are private], [not testable],
  ),
  caption: [The main claims of Petry and Marques \[4\].],
) <qt_variability>

*Does the wavelet method work as the paper describes it?* The paper's method measures QT in 71 of 103 records, or 69~% (95~% CI 59 to 78). A record counts as measured if at least 90~% of the beats that a cardiologist marked get a QT, with a median error of at most 40~ms. We built the method as printed: 240~Hz, 10 bits, a five-point moving average, linear interpolation to 960~Hz, and wavelet scales 4 and 8. For comparison, our own wavelet chain measures 77 records and our neural networks 93. Of the 33 records held out from all our fitting, the three methods measure 24, 26 and 28. The paper's method detects 100.0~% of the marked beats, and its beat count is within 2~% of our detector's in 101 records. In the median record, its QT error has an SD of 18~ms, against 16~ms for our wavelet chain. If the scales are instead read as samples at 240~Hz, it measures 52 records. So the verdict depends on how the scales are read. See @qt_variability-chain_errors.

#figure(image("/qt_variability/chain_errors.png", width: 92%), placement: auto, caption: [The error of QT against a cardiologist's marks in the QT Database, for the paper's method (the printed chain) and ours. A line joins the values of one record. Records below the dashed line are accurate enough to count as measured.]) <qt_variability-chain_errors>


*Are the paper's p-values consistent with its means and SDs?* Of the 10 p-values in the paper's Table 2, 8 are consistent with the printed means and SDs. To check this, we drew normal samples of five subjects with exactly those means and SDs, allowing for rounding, and applied the paper's exact Mann-Whitney test. The p-value of RR is not consistent. The paper prints p~\<~0.01 (Mann-Whitney test) for 970 ± 150 against 835 ± 67. This p-value arises in 0.01~% of normal samples with those means and SDs. The p-value of LF\/HF of RR is not consistent. The paper prints p~=~0.4 (Mann-Whitney test) for 0.63 ± 0.2 against 1.86 ± 0.9. None of 20,000 normal samples with those means and SDs gives this p-value. A misprint or a very skewed sample would explain this.

*Does QTVI depend on how QT is measured?* Marking each beat gives a higher QTVI than template matching in 27 of 27 real records. The median difference is +0.16 in the sinus group and +0.84 in the sudden-death group. The paper makes no claim on this.

*Do the paper's own numbers agree with each other?* We checked them against one another in 14 ways, and 3 of the checks failed. Those not described above are:

- _QTVI against the correlation of QTc with RR, without neuropathy._ The printed QTVI of 0.25, with the printed QT, RR and SDNN, implies that QT has an SD of 27~ms. If QT varied independently of RR, Bazett's QTc would then correlate with RR at -0.35. The paper prints -0.03.

*How we interpreted the paper.* The printed chain is the sequence of processing steps that the paper describes. We take its wavelet scales to be the SD of the Gaussian, in samples at 960~Hz. The paper states neither this normalisation nor how it searches for each wave. The groups are compared with our own wavelet chain, which rejects premature beats and identifies the waves on a moving average of beats. We also measure QT by template matching. The claims are tested with the wave boundaries marked on each beat, as in the paper. QTc uses Bazett's formula. The paper's values are consistent with Bazett's. Automatic rules replace the paper's manual editing. Premature and abnormally shaped beats are rejected, and records with an irregular rhythm or over 20~% of intervals rejected are excluded (sel35, sel36, sel39, sel44, sel46 and sel50).

== Migeotte and Verbandt: Respiratory sinus arrhythmia in polar form

*The paper's claim.* A cosine fitted to the RR intervals by their phase of breathing measures respiratory sinus arrhythmia in one minute, and shows that breathing through a mouthpiece increases it.

*Method.* Each RR interval gets the phase of the breath at which it ends, with inspiration mapped to the first 40~%. A cosine fitted by least squares gives the mean, amplitude and phase. The astronauts' recordings are private, so three minutes of free breathing by each of the 29 healthy adults of marsh stand in. The unit of analysis is the subject.

*What we found.* The polar method measures respiratory sinus arrhythmia (RSA) in one minute, and correlates with the peak-valley method. In simulation, the breathing rate does not bias it. The effect of a mouthpiece cannot be tested. We could test the paper partly. The recordings of the paper's two astronauts are private, so 29 other people stand in for them. @polar_rsa lists the main claims of \[5\].

#figure(
  table(
    columns: (3fr, 1.2fr, 3fr, auto),
    table.header([Claim], [Published], [Obtained], [Verdict]),
    [One minute of uncontrolled breathing gives amplitude and phase], [yes], [most one-minute windows give both an amplitude and a phase in 27 of 29 subjects], [replicated],
    [The polar amplitude rises with the peak-valley estimate], [adjusted R² = 0.7352], [r~=~0.85 over 29 subjects, p~\<~0.001], [replicated],
    [The method is independent of the breathing frequency], [yes], [a true 60~ms is estimated as 60 to 61~ms, at 6 to 30 breaths a minute], [replicated],
    [Two short recordings of one person can be compared by the F-test, at its nominal false-positive rate], [assumed], [false positives: 11.7~% (95~% CI 5.5 to 18.0)], [inconclusive],
    [Breathing through a mouthpiece increases the amplitude of RSA], [yes], [Not tested: the astronauts' recordings are private, and no mouthpiece data is public], [not testable],
    [The phase of RSA seems unaffected by a mouthpiece], [yes], [Not tested: the astronauts' recordings are private, and no mouthpiece data is public], [not testable],
  ),
  caption: [The main claims of Migeotte and Verbandt \[5\].],
) <polar_rsa>

*How well does the polar method agree with the peak-valley method?* Across 29 subjects, the regression of the polar amplitude on the peak-valley estimate has an adjusted R² of 0.72 (95~% CI 0.48 to 0.86); the paper reports 0.74. The slope is 0.42 (95~% CI 0.32 to 0.52); the paper reports 0.31, from only two people. Within subjects, the correlation is r~=~0.81 over 87 windows.

*Do the paper's tests have the false-positive rate that they should?* On real recordings, the false-positive rate of the paper's F-test is 11.7~% (95~% CI 5.5 to 18.0), where it should be 5~%. The rate varies widely between people: it is 2.5~% in the median subject and 52.5~% in the worst. The test assumes independent residuals, and with simulated independent residuals the rate is 5.4~%. The paper calls two amplitudes different only if their confidence intervals also do not overlap, and this stricter rule has a rate of 3.5~% (95~% CI 0.9 to 6.2). The t-test of the mean interval has a rate of 49.1~% (95~% CI 38.1 to 60.2), because heart rate drifts at rest. To measure these rates, we shifted each subject's residuals circularly in time and added them back to one cosine, so that both halves of the recording have the same true RSA. See @polar_rsa-calibration.

#figure(image("/polar_rsa/calibration.png", width: 92%), placement: auto, caption: [The false-positive rate of each test on each subject's real residuals, and the power of the two tests of the cosine in simulation. The block tests are our alternatives, which resample blocks of breaths.]) <polar_rsa-calibration>


*Could false positives explain the paper's Table 3?* The paper found a changed amplitude in 18 of 35 visits, which is still more than false positives would explain. A binomial test against the false-positive rate of its rule for amplitudes gives p~\<~0.001. The same rule finds a difference between the two unaltered halves of a resting recording, which may truly differ, in 6 of 29 subjects. Against that rate, p~\<~0.001. The false-positive rate would have to reach 36~% to explain the paper's count. The paper also found a changed mean interval in 22 visits, which is not clearly more than the t-test's false positives would explain (p~=~0.073). These binomial tests assume independent visits, and our half-recordings are shorter than the paper's recordings. They cannot show that the mouthpiece is the cause.

*Is the method independent of the breathing rate?* We simulated an RSA amplitude of 60~ms, with irregular breathing at 6 to 30 breaths a minute. The polar method estimates it as 60 to 61~ms. Half the peak-valley difference gives 33 to 71~ms, and high-frequency power gives 26 to 66~ms. Real RSA does depend on the breathing rate, however. In the paced breathing of marsh, the amplitude goes from 78~ms (95~% CI 64 to 95) at 8 breaths a minute to 19~ms (95~% CI 15 to 24) at 31. A change of breathing rate can therefore still explain a change of amplitude. See @polar_rsa-breathing_rate.

#figure(image("/polar_rsa/breathing_rate.png", width: 92%), placement: auto, caption: [A constant simulated RSA amplitude as estimated by three methods at each breathing rate, and the amplitude of real subjects during paced breathing at different rates.]) <polar_rsa-breathing_rate>


*Do the paper's own numbers agree with each other?* We checked them against one another in 12 ways, and 2 of the checks failed.

- _The confidence interval of the mean RR in Table 2, with mouthpiece._ The amplitude's margin of ±8.6 implies ±6.1 for the mean interval (a factor of √2 less), and the paper prints ±3.
- _The confidence interval of the mean RR in Table 2, without mouthpiece._ The amplitude's margin of ±6.8 implies ±4.8 for the mean interval (a factor of √2 less), and the paper prints ±2.

*How we interpreted the paper.* The phase runs from −50 to 50~% of a breath. It is left undetermined when the amplitude does not differ significantly from zero. Sighs, pauses and other doubtful breaths are removed automatically, whereas the paper checked the breaths by eye. A breath with a negative peak-valley difference is handled by the rule 'zero'. Our tests compare the two halves of a recording, not two conditions. Our regression has one point per subject, whereas the paper's has 70 recordings of two subjects. The per-record tables also hold four recordings from the datasets physio and neurokit, one of which is the worked example. No verdict depends on them. marsh comes from a third party's copy, which we could not compare with the original. We inferred the times of its stages from its breath annotations.

== Other results that differ

@differing lists every other claim whose verdict is _differs_, and the descriptions of the subjects that the databases do not bear out. On a stand-in, a difference may be due to the different subjects. Among many simulated numbers, a few are expected to differ by chance.

#figure(
  table(
    columns: (auto, 3fr, 1.1fr, 2fr, 1.7fr),
    table.header([Paper], [Claim], [Published], [Obtained], [Data]),
    [\[1\]], [Heart failure: sex unknown], [21], [19], [nsr2db, chf2db],
    [\[1\]], [Normal: oldest (years)], [73], [76], [nsr2db, chf2db],
    [\[2\]], [Most that one artefact adds to k, the ACI's numerator], [2], [4], [simulation],
    [\[2\]], [Mean ACI, periodic breathing], [0.22], [0.3218], [stand-in: gudb, meditation],
    [\[2\]], [Oldest in group B (years)], [71], [84], [edb],
    [\[2\]], [Group B (ischaemia): sensitivity at the published threshold (%)], [89.7], [86.67], [edb],
    [\[3\]], [A false beat does most harm in the middle of an interval], [worst at α = 0.5], [rMSDD is 59~ms at α = 0.5 and 87~ms at α = 0.95], [simulation],
    [\[3\]], [rMSDD10: SD of the error with 2 false beats (%)], [0.6], [0.7391], [simulation],
    [\[3\]], [In record sel103, pNN50 over 100 beats is saturated], [0~%], [pNN50 is between 4~% and 14~%], [sel103],
    [\[5\]], [Slope of amplitude on peak-valley], [0.31], [0.4218], [stand-in: marsh],
    [\[5\]], [The t-test of the means has its nominal false-positive rate on real recordings], [assumed], [false positives: 49.1~% (95~% CI 38.1 to 60.2)], [stand-in: marsh],
  ),
  caption: [Results that differ, other than main claims.],
) <differing>

== Which index to use

All RR indices of the papers are measured on the same 52 normal and 22 heart-failure subjects. We use the same code and settings as for a user's recordings, so intervals are rejected differently than in Asyali's paper. False and missed beats are then added to each record, at a random rate of up to 2~%, and the indices are measured again without and with automatic artefact rejection. In 24-hour records, SDANN (AUC 0.94, 95~% CI 0.80 to 0.99) separates heart failure from health best, but 7 other indices are not significantly worse. Of these 8, the ones that false and missed beats barely affect are SDANN and ULF. For beat-to-beat variability, the robust choices are RMSSD trimmed 5~% (AUC 0.81, 95~% CI 0.67 to 0.90) and RMSSD trimmed 10~% (AUC 0.81, 95~% CI 0.66 to 0.90), but they separate the groups less well than SDANN. See @across_papers-aucs.

#figure(image("/across_papers/aucs.png", width: 80%), placement: auto, caption: [How well each RR index separates heart failure from health (AUC) in the same subjects: on clean beats, with false and missed beats added, and after automatic rejection of those artefacts.]) <across_papers-aucs>

= Discussion

Reproducing a number and confirming a finding are different things. A method that was found by searching for a table's numbers adds no evidence by giving those numbers, so we count matched claims separately. The new evidence in this study comes from other people's recordings and from other defensible analyses, and the confidence intervals above show how strong it is.

The steps that decided results here were small ones: which annotations count as beats, whether implausibly long intervals are rejected, what sign a difference of zero has, and whether successive beats are treated as independent. Each takes a sentence to state. We suggest that papers on HRV methods state them, give the sampling rate of every group, and publish the beat times with the code.

= Limits

- We did not contact the authors, and had none of their code. Part of the results of the paper on the ACI is illegible in our copy.
- Stand-ins differ from the papers' subjects in age, posture, recorder and length. These differences could cause either a disagreement or an agreement with a paper.
- The limits that decide verdicts are ours, and were set with the data at hand. The workflow's configuration and documentation state each of them.
- The variants of an analysis use the same subjects, and we chose what to vary. Their intervals are not corrected for multiple comparisons.
- Our beat and breath detectors replace the papers' manual checks. Their classes of beats are model-labelled.
- The dataset marsh comes from a third party's copy. We could confirm neither that it equals the original nor its licence.
- No finding on diabetic neuropathy or on mouthpieces could be tested. That is not evidence against them.

#heading(numbering: none)[Code and data]

The code is tachogram 0.1.0, under the MIT licence. The command `./run manuscript` fetches the records, checks their hashes, runs every analysis with the seed 20010801, and writes this file. The same run writes `results/claims.csv`, with every verdict and its reason, and `results/report.html`, with every table. The recordings and their reference labels are the work of the people credited below, and each dataset is cited by its source articles.

#heading(numbering: none)[References]

#set text(size: 8.5pt)
#set par(justify: false, spacing: 0.5em)
#set enum(numbering: "[1]")
+ Asyali MH. Discrimination power of long-term heart rate variability measures.
+ García-González MA, Pallàs-Areny R. A new, fast, and robust index for heart rate variability analysis. 23rd Annual International Conference of the IEEE Engineering in Medicine and Biology Society, Istanbul, 2001.
+ García-González MA, Pallàs-Areny R. A novel robust index to assess beat-to-beat variability in heart rate time-series analysis. IEEE Transactions on Biomedical Engineering, 2001.
+ Petry D, Marques JLB. Software for heart rate variability and QT interval variability analysis.
+ Migeotte P-F, Verbandt Y. A novel algorithm for the heart rate variability analysis of short-term recordings: polar representation of respiratory sinus arrhythmia. Academic Press, 1999.
+ Dataset actes: Cardiorespiratory measurement from graded cycloergometer exercise testing. Chabert, Mongin, Hermand, Collado and Hue, PhysioNet, 2022, doi:10.13026\/2qs3-kh43. Licence: ODC-By 1.0.
+ Dataset chf2db: Congestive Heart Failure RR Interval Database. Goldsmith, on PhysioNet. Licence: ODC-By 1.0.
+ Dataset chfdb: BIDMC Congestive Heart Failure Database. Baim and others, Journal of the American College of Cardiology 7:661, 1986. Licence: ODC-By 1.0.
+ Dataset cudb: Creighton University Ventricular Tachyarrhythmia Database. Nolle, Badura, Catlett, Bowser and Sketch, Computers in Cardiology, 1986. Licence: ODC-By 1.0.
+ Dataset edb: European ST-T Database. Taddei and others, European Heart Journal 13:1164, 1992. Licence: ODC-By 1.0.
+ Dataset gudb: Glasgow University ECG Database. Howell and Porr, University of Glasgow. Licence: CC BY 3.0.
+ Dataset marsh: MARSH, ECG and impedance respiration of 29 healthy adults. Pirhonen and Vehkaoja, Biomedical Signal Processing and Control, 2020, doi:10.5281\/zenodo.3673924. Licence: not confirmed.
+ Dataset meditation: Heart Rate Oscillations during Meditation. Peng and others, International Journal of Cardiology 70:101, 1999. Licence: ODC-By 1.0.
+ Dataset mmash: Multilevel Monitoring of Activity and Sleep in Healthy People. Rossi and others, PhysioNet, 2020. Licence: ODbL 1.0.
+ Dataset neurokit: Resting recordings of NeuroKit2. Makowski and others, Behavior Research Methods 53:1689, 2021. Licence: MIT.
+ Dataset nsr2db: Normal Sinus Rhythm RR Interval Database. Stein and Goldsmith, on PhysioNet. Licence: ODC-By 1.0.
+ Dataset nsrdb: MIT-BIH Normal Sinus Rhythm Database. The Arrhythmia Laboratory of Boston's Beth Israel Hospital, on PhysioNet. Licence: ODC-By 1.0.
+ Dataset physio: Example recordings of the physio toolbox. Ghibaudo, Granget, Dereli, Buonviso and Garcia, eNeuro, 2023. Licence: MIT.
+ Dataset qtdb: QT Database. Laguna, Mark, Goldberger and Moody, Computers in Cardiology, 1997. Licence: ODC-By 1.0.
