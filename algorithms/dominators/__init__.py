"""Dominators: d dominates u when every path from the root to u contains d.

"Earlier" and "later" compare DFS entry times. Read the methods in this order: `removal`,
`iterative`, `sdom` with `forest` and `rdom`, `lengauer_tarjan`, `semi_nca`, `cooper`.
"""
