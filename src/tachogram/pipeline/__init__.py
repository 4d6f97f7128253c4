"""What the Snakemake rules call: configuration, jobs and the archive."""
