"""Dominators: d dominates u when every path from the root to u contains d.

"Earlier" and "later" compare DFS entry times. Read the methods in the order of `methods.py`.
"""
