rule validate_detection:
    """QRS detection against the beat labels of mitdb."""
    input:
        manifest=MANIFEST.format(dataset="mitdb"),
    output:
        **results("validation", "detection.csv", "detection_records.csv"),
    log:
        "work/logs/validate_detection.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        job=project.job(
            "studies.qt_variability.validate:score_detection",
            match_s=config["validation"]["wave_match_s"],
        ),
    script:
        JOB


rule validate_boundaries:
    """QRS onset and T end against the marks of qtdb."""
    input:
        manifest=MANIFEST.format(dataset="qtdb_all"),
    output:
        **results("validation", "boundaries.csv", "boundaries_records.csv"),
    log:
        "work/logs/validate_boundaries.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        job=project.job(
            "studies.qt_variability.validate:score_boundaries",
            match_s=config["validation"]["wave_match_s"],
        ),
    script:
        JOB


rule validate_breaths:
    """Breath detection against both sets of marks of bidmc."""
    input:
        manifest=MANIFEST.format(dataset="bidmc"),
    output:
        **results("validation", "breaths.csv"),
    log:
        "work/logs/validate_breaths.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        job=project.job(
            "studies.polar_rsa.validate:score_breaths",
            match_s=config["validation"]["breath_match_s"],
        ),
    script:
        JOB


rule validate_rejection:
    """Rejection of unlabelled series against the beat labels of mitdb."""
    input:
        manifest=MANIFEST.format(dataset="mitdb"),
    output:
        **results("validation", "rejection.csv", "rejection_records.csv"),
    log:
        "work/logs/validate_rejection.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        job=project.job("cohorts.validate:score_rejection", method=rr_settings(config)),
    script:
        JOB


rule validate:
    input:
        rules.validate_detection.output,
        rules.validate_boundaries.output,
        rules.validate_breaths.output,
        rules.validate_rejection.output,
