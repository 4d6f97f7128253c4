"""Text and spreadsheets that no format claims."""
