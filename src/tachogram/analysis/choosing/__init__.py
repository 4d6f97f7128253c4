"""What to analyse among a file's contents. Only this step guesses, and it says when it has."""
