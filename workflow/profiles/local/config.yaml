cores: all
scheduler: greedy # The default solver takes longer to place these short jobs than they take to run.
rerun-incomplete: true # Take up whatever a killed run left half done.
quiet: [host]
