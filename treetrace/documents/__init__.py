"""Graphs as users keep them: saved files, links, examples, and their versions."""
