"""Courses and lectures, which are one format: chapters that choose among the lessons' steps."""
