"""The job that turns a cohort's measured batches into all of its result files."""

import warnings
from collections.abc import Callable
from functools import partial
from pathlib import Path

import pandas as pd

from tachogram.arrays import Outputs
from tachogram.cohorts.report.answer import answer
from tachogram.cohorts.report.database import database
from tachogram.cohorts.report.description import characteristics, descriptives
from tachogram.cohorts.report.flow import flow
from tachogram.cohorts.report.gallery import Drawing, cohort_figures
from tachogram.cohorts.report.main_table import main_table
from tachogram.cohorts.report.methods_text import methods_paragraphs
from tachogram.cohorts.report.notices import record_lines, terminal_lines
from tachogram.cohorts.report.page import Parts, cohort_page
from tachogram.cohorts.report.record_pages import about, file_stem
from tachogram.cohorts.run.epoch_medians import with_epoch_medians
from tachogram.cohorts.run.gather import Cohort, gather
from tachogram.cohorts.run.plan import Plan
from tachogram.cohorts.statistics import agreement, prognosis
from tachogram.cohorts.statistics.analyse import Analysis, analyse_cohort
from tachogram.cohorts.statistics.fits import means_table, models_table
from tachogram.formats.export.csv_text import table_text
from tachogram.formats.export.manuscript import latex_text, word_bytes
from tachogram.formats.export.workbook import workbook_bytes
from tachogram.notices.notice import notice
from tachogram.pages.record.page import record_page
from tachogram.parallel import shared_out
from tachogram.plots.png import Rendered, render_png
from tachogram.settings.run import CohortSettings


def write_results(
    plan: Plan,
    batch_paths: list[Path],
    paper_summaries: list[Path],
    settings: CohortSettings,
    cores: int = 1,
) -> Outputs:
    """The tables, the database, the page and the lines that end the run."""
    measured = gather(plan, batch_paths)
    cohort = with_epoch_medians(measured)
    analysis = analyse_cohort(cohort, plan, settings)
    design, included, daily = analysis.model.design, analysis.included, analysis.circadian
    main, simple = main_table(analysis, settings), analysis.simple
    medians = cohort.table[cohort.table["record"].isin(list(cohort.epoch_s))]
    night_models = models_table(daily.fits)
    tables = {
        "main_table": main.frame(),
        "models": pd.concat([analysis.models, night_models])
        if len(night_models)
        else analysis.models,
        "marginal_means": means_table(analysis.primary_fits),
        "outcomes": analysis.prognosis.table
        if analysis.prognosis
        else pd.DataFrame(columns=prognosis.COLUMNS),
        "agreement": analysis.agreement.table
        if analysis.agreement
        else pd.DataFrame(columns=agreement.COLUMNS),
        "monitoring": analysis.monitoring,
        "characteristics": characteristics(included, cohort.covariates),
        "descriptives": descriptives(included, cohort.indices, design),
        "flow": flow(pd.DataFrame(plan.labels), analysis, cohort.record_notices),
        "indices": measured.table,
        "failures": cohort.failures,
        "epochs": cohort.epochs,
        "epoch_medians": medians.drop(columns=["notes", "empty_because"]),
        "course": analysis.course,
        "hourly": cohort.hours,
        "circadian": daily.records,
        "comparison": simple.comparison,
        "classification": simple.classification,
        "rsa_pairs": simple.rsa_pairs,
        "rsa_summary": simple.rsa_summary,
    }
    sentences, methods = answer(analysis, settings.alpha), methods_paragraphs(analysis, settings)
    figures = cohort_figures(cohort, analysis, settings)
    tasks: dict[str, Callable[[], bytes]] = {
        name: partial(_picture, draw) for name, draw in figures.items()
    }
    tasks["workbook"] = partial(workbook_bytes, tables)
    tasks["database"] = partial(database, measured)
    tasks["main_table_word"] = partial(word_bytes, main.printed)
    files = shared_out(tasks, cores)
    pictures = {name: files.pop(name) for name in figures}
    parts = Parts(
        sentences, main.printed, methods, tables["flow"], tables["characteristics"], pictures
    )
    return {
        **{name: table_text(table) for name, table in tables.items()},
        **files,
        "main_table_latex": latex_text(main.printed),
        "methods": "\n\n".join(methods) + "\n",
        "figures": {f"{name}.png": Rendered(figures[name], png) for name, png in pictures.items()},
        "page": cohort_page(cohort, analysis, plan, settings, parts),
        "records": {
            f"{file_stem(labels['record'])}.html": record_page(
                labels["record"], body, about(labels), "../report.html#records"
            )
            for labels, body in ((plan.labels[row], body) for row, body in cohort.pages.items())
        },
        "summary": summary(cohort, analysis, plan, sentences)
        + "".join(path.read_text(encoding="utf-8") for path in paper_summaries),
    }


def _picture(draw: Drawing) -> bytes:
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph")  # A label in another script still has its table.
        return render_png(draw())


def summary(cohort: Cohort, analysis: Analysis, plan: Plan, sentences: list[str]) -> str:
    """What a user must not miss, for the terminal."""
    stale = [
        notice("paper_results_stale", folder=str(page.parent))
        for page in sorted(Path("results/cohorts").glob("*/report.html"))
        if page.parent.name not in plan.papers
    ]
    lines = [
        f"{len(cohort.table)} of {len(plan.labels)} records of {plan.sheet} were measured.",
        analysis.description(),
        *record_lines(cohort.record_notices),
        *terminal_lines([*plan.notices, *analysis.notices, *stale]),
        "",
        *(text.replace("\n", "\n  ") for text in sentences),
        "Read results/cohorts/report.html. Its main table is also in that folder, for Word and "
        "LaTeX.",
    ]
    return "\n".join(lines) + "\n"
