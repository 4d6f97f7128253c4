"""One module for each file format. A reader reports what a file says, and chooses nothing."""
