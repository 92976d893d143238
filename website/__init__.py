"""Render nbs/ as a static site: run the notebooks, turn them into pages, and check the result."""
