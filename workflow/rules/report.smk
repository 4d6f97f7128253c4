PAPERS = [WORKFLOW / "claims" / f"{study}.yaml" for study in STUDIES]


rule claims:
    """Judge every published result against what the studies found."""
    input:
        papers=PAPERS,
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


rule consistency:
    """Check each paper's numbers against one another."""
    input:
        papers=PAPERS,
        ticket=CHECKOUT,
    output:
        consistency=report("results/consistency.csv", "../captions/consistency.rst", "Claims"),
    log:
        "work/logs/consistency.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        job=project.job("report.consistency:check_papers"),
    script:
        JOB


rule report_page:
    """The page for reviewers, and the summary for people who browse the repository."""
    input:
        result_paths=[
            *(path for study in STUDIES for path in getattr(rules, study).input),
            *rules.across_papers.output,
            rules.claims.output.claims,
            rules.consistency.output.consistency,
        ],
        papers=PAPERS,
        measurements=project.measured_folders(),
        shown=project.shown_sources(),
    output:
        page="results/report.html",
        readme="results/README.md",
    log:
        "work/logs/report_page.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        job=project.job("report.page:write_pages", settings=study_settings(config)),
    script:
        JOB


rule papers:
    input:
        rules.report_page.input.result_paths,
        rules.report_page.output,
        SUMMARY,
