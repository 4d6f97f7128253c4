# ./run --profile slurm
# Each job takes one core. Downloads stay on the submitting host.
executor: slurm
jobs: 100
local-cores: 2
scheduler: greedy
latency-wait: 60 # s, for a shared file system to show what a node wrote
rerun-incomplete: true
quiet: [host]
default-resources:
  mem_mb: 1000
  runtime: 20 # minutes
  # Where your cluster has no default for these:
  # slurm_account: name
  # slurm_partition: name
