{% macro figure(s, name) %}
#figure(image("/{{ s.key }}/{{ name }}.png", width: {{ 80 if name in ("specification_curve", "aucs", "table_2_agreement") else 92 }}%), placement: auto, caption: [{{ s.caption(name) | t }}]) <{{ s.key }}-{{ name }}>
{% endmacro %}
{% macro counts(tally) %}{% for name, count in tally.items() if count %}{{ count }} {{ "differ" if name == "differs" and count > 1 else name }}{{ ", " if not loop.last }}{% endfor %}{% endmacro %}
{% macro cite(number) %}\[{{ number }}\]{% endmacro %}
{% set title = "What holds in " ~ papers | length ~ " papers on heart rate variability: a replication from public records" %}
{% set tolerance = settings.tolerance %}
// Written by tachogram's target `manuscript`. Edits here are lost on the next run.
#set document(title: "{{ title }}", author: "The tachogram project", date: none)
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
  #block(width: 85%, par(justify: false, text(size: 16pt, weight: "bold")[{{ title | t }}]))

  The tachogram project

  #text(size: 8.5pt)[Made by tachogram {{ version | t }}, code /*<!--machine-->*/{{ code_hash }}/*<!--/machine-->*/. Not peer reviewed.]
]
{% for warning in warnings %}

#block(fill: rgb("#fff4d6"), inset: 6pt, width: 100%)[{{ warning | t }}]
{% endfor %}

#pad(x: 9mm, y: 2mm)[
  #set text(size: 9.5pt)
  *Abstract.* We rebuilt the methods of {{ papers | length }} papers on heart rate variability (HRV) and judged {{ counted }} of their claims by one set of rules. We used each paper's own records where they are public, and comparable public recordings of other people where they are not. The {{ main.values() | sum }} main claims came out as follows: {{ counts(main) }}. "Matched" means that we obtained the paper's result, but chose an unstated step of its method in order to obtain it.
{% for s in papers %}
  _{{ s.paper.authors | t }}_ {{ cite(loop.index) }}: {{ s.story.verdict | t }}
{% endfor %}
  One command rebuilds every number, table and figure of this paper.
]

= Introduction

HRV indices are simple to compute, but small differences in method can change them. Papers seldom state in full which beats are kept, how gaps are bridged and how equal intervals are treated. Many papers on methods also rest on recordings that nobody else can open. A reader therefore cannot tell whether a finding reflects physiology, the particular sample or an unstated step.

We took {{ papers | length }} papers that propose or compare HRV methods, from the day-long record to the single minute: {% for s in papers %}{{ s.paper.authors | t }} {{ cite(loop.index) }}{{ "." if loop.last else ";" }} {% endfor %}They are a convenience sample, and say nothing about how often HRV research replicates. For each paper we ask whether its numbers can be reproduced, whether its conclusions hold in other defensible analyses, and whether they hold in other people.

The indices are named as usual. SDNN is the standard deviation (SD) of the normal-to-normal (NN) intervals, and SDANN that of their five-minute means. RMSSD is the root mean square of successive differences, and pNN50 the share of those over 50~ms. ULF, VLF, LF and HF are the powers of the ultra-low, very low, low and high frequency bands.

= Methods

== Data

All recordings are public and were collected by others {{ cite((papers | length + 1) ~ "–" ~ (papers | length + datasets | length)) }}. The text names each dataset by the short name in the references. Where a paper's recordings are private or lost, a public _stand-in_ takes their place. A stand-in is used to judge a claim only if it addresses the paper's question. Records of a different illness, for example, can demonstrate a method but cannot test a finding.

== Claims and verdicts

We transcribed every legible number and conclusion of each paper. Each is a _claim_, and the _main claims_ are those in its abstract and conclusions. Apart from the thresholds that it applies, the code that computes never sees a published value. A separate step compares the two. Rows that restate another result, or only describe the design, are kept but not counted.

On a paper's own data, a claim is _reproduced_ if counts are equal, p-values agree within a factor of {{ "%g" % tolerance.p_value_factor }}, and other numbers within {{ "%g" % tolerance.relative_pct }}~% or one unit of the last printed digit. For a simulation, {{ "%g" % tolerance.standard_errors }} standard errors of a simulation as large as the paper's replace that percentage. Where a paper leaves a step open, we sometimes chose the interpretation that gives its numbers, and call the resulting agreement _matched_. This shows that the number can be obtained, but is not independent confirmation. A conclusion that rests on a matched number is also matched. If our guess at an undescribed method fails to give a number, the claim is _inconclusive_.

On a stand-in, the difference from the published number gets a 95~% confidence interval (CI) that combines both studies' sampling errors. The claim _differs_ if that interval excludes zero. It is _replicated_ if the interval includes zero and stays within {{ "%g" % tolerance.widest_interval_pct }}~% of the published number, and otherwise inconclusive. A claim of change is decided only by a test that is significant at {{ "%g" % settings.alpha }}. The unit of analysis is always the subject. A claim that no available data can decide is _not testable_.

== Other analyses of the same data

For the papers on RR intervals, we ran every combination of the analytic choices that could affect the main conclusion (a multiverse analysis). A variant is _defensible_ if it tests the paper's own claim, on subjects and records like the paper's, with no step that is an error in itself. These conditions concern only the choices and not the result, but they were not preregistered. We report the effect size and CI of the median defensible analysis, and show the others as _stress tests_. Areas under the ROC curve (AUC) are compared by DeLong's method. We also checked each paper's printed numbers against one another.

= Results

@overview gives the verdicts on all counted claims.

#figure(
  table(
    columns: (1fr, {% for _ in outcomes %}auto, {% endfor %}),
    align: (x, _) => if x == 0 { left } else { right },
    table.header([Paper], {% for name in outcomes %}[{{ name | capitalize }}], {% endfor %}),
{% for s in papers %}
{% set own, other = s.counts(true), s.counts(false) %}
    [{{ s.paper.title | t }} {{ cite(loop.index) }}], {% for name in outcomes %}[*{{ own[name] }}* ({{ other[name] }})], {% endfor %}

{% endfor %}
  ),
  caption: [The verdicts on each paper's main claims, and in brackets on its other claims. Most other claims are cells of a single table, so these counts should not be compared between papers.],
) <overview>
{% for s in papers %}

== {{ s.paper.authors | t }}: {{ s.paper.title | t }}

*The paper's claim.* {{ s.paper.thesis | t }}

*Method.* {{ s.story.method | t }}

*What we found.* {{ s.story.verdict | t }} We could test the paper {{ s.story.directness.label | lower | t }}. {{ s.story.directness.reason | t }} @{{ s.key }} lists the main claims of {{ cite(loop.index) }}.

#figure(
  table(
    columns: (3fr, 1.2fr, 3fr, auto),
    table.header([Claim], [Published], [Obtained], [Verdict]),
{% for c in s.main.itertuples() %}
    [{{ c.claim | t }}], [{{ c.published | t }}], [{{ ("Not tested: " ~ c.reason.partition(";")[0] if c.verdict == "not testable" else c.obtained) | t }}], [{{ c.outcome }}],
{% endfor %}
  ),
  caption: [The main claims of {{ s.paper.authors | t }} {{ cite(loop.index) }}.],
) <{{ s.key }}>
{% for point in s.story.audit if point.is_central %}
{% set pictured = point.figure in s.story.paper_figures %}

*{{ point.question | t }}* {{ point.answer | t }}{{ " See @" ~ s.key ~ "-" ~ point.figure ~ "." if pictured }}
{% if pictured %}

{{ figure(s, point.figure) }}
{% endif %}
{% endfor %}

{% set unfit = s.results.checks[s.results.checks["agrees"] == false] %}
{% if unfit | length %}
{% set told = s.story.audit | selectattr("is_central") | map(attribute="answer") | join(" ") %}
*Do the paper's own numbers agree with each other?* We checked them against one another in {{ s.results.checks | length }} ways, and {{ unfit | length }} of the checks failed.{{ " Those not described above are:" if unfit["arithmetic"].tolist() | select("in", told) | list and unfit["arithmetic"].tolist() | reject("in", told) | list }}

{% for row in unfit.itertuples() if row.arithmetic not in told %}
- _{{ row.check | t }}._ {{ row.arithmetic | t }}.
{% endfor %}

{% endif %}
*How we interpreted the paper.* {{ s.story.readings | join(" ") | t }}
{% endfor %}

{% if differing | length %}
== Other results that differ

@differing lists every other claim whose verdict is _differs_, and the descriptions of the subjects that the databases do not bear out. On a stand-in, a difference may be due to the different subjects. Among many simulated numbers, a few are expected to differ by chance.

#figure(
  table(
    columns: (auto, 3fr, 1.1fr, 2fr, 1.7fr),
    table.header([Paper], [Claim], [Published], [Obtained], [Data]),
{% for s in papers %}
{% set number = loop.index %}
{% for c in differing[differing.study == s.key].itertuples() %}
    [{{ cite(number) }}], [{{ c.claim | t }}], [{{ c.published | t }}], [{{ c.obtained | t }}], [{{ c.data | t }}],
{% endfor %}
{% endfor %}
  ),
  caption: [Results that differ, other than main claims.],
) <differing>
{% endif %}

== Which index to use

{{ across.story.method | t }} {{ across.story.verdict | t }} {{ across.story.caveat | t }} See @{{ across.key }}-{{ across.story.key_figure }}.

{{ figure(across, across.story.key_figure) }}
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

The code is tachogram {{ version | t }}, under the MIT licence. The command `./run manuscript` fetches the records, checks their hashes, runs every analysis with the seed {{ settings.seed }}, and writes this file. The same run writes `results/claims.csv`, with every verdict and its reason, and `results/report.html`, with every table. The recordings and their reference labels are the work of the people credited below, and each dataset is cited by its source articles.

#heading(numbering: none)[References]

#set text(size: 8.5pt)
#set par(justify: false, spacing: 0.5em)
#set enum(numbering: "[1]")
{% for s in papers %}
+ {{ s.paper.citation | t }}
{% endfor %}
{% for name, dataset in datasets.items() %}
+ Dataset {{ name | t }}: {{ dataset.title | t }}. {{ dataset.citation | t }}. Licence: {{ dataset.licence | t }}.
{% endfor %}
