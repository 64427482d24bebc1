"""Positions, edge curves and the pyvis network of each pane.

A point is a complex number x + yi in screen pixels at normal zoom, with y growing downward.
"""
