"""The glue to Snakemake, which only the rules and the command import."""
