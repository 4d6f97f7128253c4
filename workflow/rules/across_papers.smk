ACROSS_RECORDS = project.measurement(
    "across_papers",
    "studies.across_papers.measure:measure",
    ["nsr2db", "chf2db"],
    method=ANALYSIS.rr_only(),
    artefact_pct=config["across_papers"]["artefact_pct"],
    seed=config["seed"],
)


rule across_papers:
    """All RR indices on the same cohorts, with and without artefacts."""
    input:
        measured=ACROSS_RECORDS,
        subjects=rules.long_term_hrv_tables.output.records,
    output:
        **results("across_papers", "records.csv", "ranking.csv", "aucs.png"),
    log:
        "work/logs/across_papers.log",
    conda:
        ENVIRONMENT
    params:
        **project.job(
            "studies.across_papers.compare:compare",
            resamples=config["across_papers"]["resamples"],
            seed=config["seed"],
        ),
    shell:
        JOB
