rule claims:
    """Judge every published result against what the studies found."""
    input:
        papers=[WORKFLOW / "claims" / f"{study}.yaml" for study in STUDIES],
        findings=[findings(study) for study in STUDIES],
        measurements=project.measured_folders(),
    output:
        claims=report("results/claims.csv", "../captions/claims.rst", "Claims"),
        summary=SUMMARY,
    log:
        "work/logs/claims.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        job=project.job(
            "report.judging:judge_studies",
            tolerance=config["tolerance"],
            aci_control=ACI["statistics"]["control"],
        ),
    script:
        JOB
