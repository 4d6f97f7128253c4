# ./run --profile slurm
# Each rule states its own threads, memory and time. Downloads stay on the submitting host.
executor: slurm
jobs: 100
local-cores: 2
scheduler: greedy
latency-wait: 60 # s, for a shared file system to show what a node wrote
rerun-incomplete: true
quiet: [rules, host]
# Where your cluster has no default for these:
# default-resources:
#   slurm_account: name
#   slurm_partition: name
