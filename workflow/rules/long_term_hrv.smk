LONG_TERM = config["long_term_hrv"]
LONG_TERM_RECORDS = project.measurement(
    "long_term_hrv",
    "studies.long_term_hrv.measure:measure",
    ["nsr2db", "chf2db"],
    measurement=LONG_TERM["measurement"],
)


rule long_term_hrv_tables:
    """Exclusions, the cohort, Table II and the classifier."""
    input:
        measured=LONG_TERM_RECORDS,
    output:
        **results(
            "long_term_hrv",
            "records.csv",
            "exclusions.csv",
            "cohort.csv",
            "table_2.csv",
            "classifier.csv",
        ),
        findings=findings("long_term_hrv"),
    log:
        "work/logs/long_term_hrv_tables.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        job=project.job(
            "studies.long_term_hrv.tables:tabulate",
            statistics=LONG_TERM["statistics"],
            alpha=config["alpha"],
        ),
    script:
        JOB


rule long_term_hrv_figures:
    """Figures 1 and 2."""
    input:
        records=rules.long_term_hrv_tables.output.records,
        classifier=rules.long_term_hrv_tables.output.classifier,
    output:
        **results("long_term_hrv", "figure_1.png", "figure_2.png"),
    log:
        "work/logs/long_term_hrv_figures.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        job=project.job(
            "studies.long_term_hrv.figures:draw", published=project.published("long_term_hrv")
        ),
    script:
        JOB


rule long_term_hrv:
    input:
        rules.long_term_hrv_tables.output,
        rules.long_term_hrv_figures.output,
