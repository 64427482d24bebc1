"""The joined scripts and styles, and the exported page."""
