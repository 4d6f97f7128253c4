# Snakemake reads this by itself, so that a bare `snakemake --cores` also takes up a killed run.
rerun-incomplete: true
scheduler: greedy
