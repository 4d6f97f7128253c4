rule cohort_batch:
    """Measure one batch of a user's records."""
    input:
        task=TASK,
        manifests=lambda wildcards: expand(MANIFEST, dataset=COHORT.batches[wildcards.batch]),
    output:
        batch=BATCH,
    log:
        "work/logs/cohort_batch/{batch}.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=2000,
        runtime=120,
    params:
        **project.job_for(lambda wildcards: project.batch_job()),
    shell:
        JOB


rule cohort:
    """Indices, group statistics, the database and the report of a sample sheet."""
    input:
        plan=PLAN,
        batch_paths=expand(BATCH, batch=COHORT.order),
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
    resources:
        mem_mb=4000,
        runtime=60,
    params:
        **project.job("cohorts.results:write_results", settings=project.cohort_settings),
    shell:
        JOB
