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


rule cohort_paper_batch:
    """Measure one batch by a paper's own method."""
    input:
        task=TASK,
        manifests=lambda wildcards: expand(MANIFEST, dataset=COHORT.batches[wildcards.batch]),
    output:
        folder=directory(PAPER_BATCH),
    log:
        "work/logs/cohort_paper_batch/{paper}/{batch}.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=2000,
        runtime=120,
    params:
        **project.job_for(lambda wildcards: project.paper_batch_job(wildcards.paper)),
    shell:
        JOB


rule cohort_paper:
    """A paper's own tables, figures and claims for the cohort."""
    input:
        plan=PLAN,
        batch_paths=lambda wildcards: expand(
            PAPER_BATCH, paper=wildcards.paper, batch=COHORT.papers[wildcards.paper].order
        ),
        ledger=lambda wildcards: str(ledger_path(wildcards.paper)),
    output:
        folder=directory("results/cohorts/{paper}"),
        summary=PAPER_SUMMARY,
    log:
        "work/logs/cohort_paper/{paper}.log",
    wildcard_constraints:
        paper="|".join(paper_keys()),
    conda:
        ENVIRONMENT
    params:
        **project.job_for(lambda wildcards: project.paper_job(wildcards.paper)),
    shell:
        JOB


rule cohort:
    """Indices, group statistics, the database and the report of a sample sheet."""
    input:
        plan=PLAN,
        batch_paths=expand(BATCH, batch=COHORT.order),
        paper_summaries=expand(PAPER_SUMMARY, paper=COHORT.papers),
        paper_folders=expand(rules.cohort_paper.output.folder, paper=COHORT.papers),
    output:
        **results(
            "cohorts",
            "main_table.csv",
            "marginal_means.csv",
            "outcomes.csv",
            "agreement.csv",
            "monitoring.csv",
            "indices.csv",
            "models.csv",
            "characteristics.csv",
            "descriptives.csv",
            "flow.csv",
            "epochs.csv",
            "epoch_medians.csv",
            "course.csv",
            "hourly.csv",
            "circadian.csv",
            "comparison.csv",
            "classification.csv",
            "failures.csv",
            "rsa_pairs.csv",
            "rsa_summary.csv",
        ),
        main_table_word="results/cohorts/main_table.docx",
        main_table_latex="results/cohorts/main_table.tex",
        workbook="results/cohorts/results.xlsx",
        methods="results/cohorts/methods.txt",
        figures=directory("results/cohorts/figures"),
        records=directory("results/cohorts/records"),
        database="results/cohorts/indices.sqlite",
        page=report("results/cohorts/report.html", "../captions/cohorts/report.rst", "cohorts"),
        summary=COHORT_SUMMARY,
    log:
        "work/logs/cohort.log",
    conda:
        ENVIRONMENT
    threads: 2
    resources:
        mem_mb=4000,
        runtime=60,
    params:
        **project.job("cohorts.results:write_results", settings=project.cohort_settings),
    shell:
        JOB
