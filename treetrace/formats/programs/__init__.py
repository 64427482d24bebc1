"""Programs as input. Each front end gives the same small form, and nothing is ever run."""
