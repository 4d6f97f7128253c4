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
    params:
        **project.job(
            "validation.detection:score_detection",
            match_s=config["validation"]["wave_match_s"],
        ),
    shell:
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
    params:
        **project.job(
            "validation.boundaries:score_boundaries",
            match_s=config["validation"]["wave_match_s"],
        ),
    shell:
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
    params:
        **project.job(
            "validation.breaths:score_breaths",
            match_s=config["validation"]["breath_match_s"],
        ),
    shell:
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
    params:
        **project.job("validation.rejection:score_rejection", rejection=ANALYSIS.rejection),
    shell:
        JOB


rule validate:
    input:
        rules.validate_detection.output,
        rules.validate_boundaries.output,
        rules.validate_breaths.output,
        rules.validate_rejection.output,
