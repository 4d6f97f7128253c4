rule cohort_batch:
    """Measure one batch of a user's records."""
    input:
        task=TASK,
        manifests=lambda wildcards: expand(MANIFEST, dataset=COHORT["batches"][wildcards.batch]),
    output:
        batch=BATCH,
    log:
        "work/logs/cohort_batch/{batch}.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=2000,
        runtime=120,
    params:
        job=project.batch_job(),
    script:
        JOB


rule cohort:
    """Indices, group statistics, the database and the report of a sample sheet."""
    input:
        plan=PLAN,
        batch_paths=expand(BATCH, batch=COHORT["order"]),
    output:
        **results(
            "cohorts",
            "indices.csv",
            "comparison.csv",
            "classification.csv",
            "failures.csv",
            "rsa_pairs.csv",
            "rsa_summary.csv",
        ),
        database="results/cohorts/indices.sqlite",
        page=report("results/cohorts/report.html", "../captions/cohorts/report.rst", "cohorts"),
        summary=COHORT_SUMMARY,
    log:
        "work/logs/cohort.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=4000,
        runtime=60,
    params:
        job=project.job("report.cohort_results:write_results", settings=cohort_settings(config)),
    script:
        JOB
