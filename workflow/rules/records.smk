rule fetch:
    """Bring the needed files of one dataset into resources/."""
    input:
        ticket=TICKET,
    output:
        manifest=MANIFEST,
    log:
        "work/logs/fetch/{dataset}.log",
    localrule: True
    conda:
        ENVIRONMENT
    threads: 0  # It waits for the network, so all datasets go at once.
    params:
        **project.job_for(lambda wildcards: project.fetch_job(wildcards.dataset)),
    shell:
        JOB


rule measure:
    """Make the per-record tables of one study, or take them from the archive."""
    input:
        manifests=lambda wildcards: project.measurements[wildcards.measurement].manifests,
    output:
        folder=directory(MEASUREMENT),
    log:
        "work/logs/measure/{measurement}.log",
    conda:
        ENVIRONMENT
    params:
        **project.job_for(lambda wildcards: project.measurements[wildcards.measurement].job),
    shell:
        JOB


rule archive:
    """Rewrite workflow/archive/. It is no output, so that a failed run cannot delete it."""
    input:
        measurements=lambda wildcards: project.measured_folders(),
    log:
        "work/logs/archive.log",
    localrule: True
    conda:
        ENVIRONMENT
    params:
        **project.job("pipeline.measuring:write_archive", destination="workflow/archive"),
    shell:
        JOB
