"""Claims, their verdicts, and the pages that present them."""
