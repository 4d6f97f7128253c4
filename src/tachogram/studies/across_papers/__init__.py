"""The RR indices of all the papers, side by side on the same cohorts."""
