# Snakemake reads this by itself, so that `snakemake --cores all` also takes up a killed run.
rerun-incomplete: true
scheduler: greedy
quiet: [host]
