"""From a recording to its indices: the one path of the command, the API and the workflow."""
