"""The Kruskal reconstruction tree, also called the reachability tree. Start at `tree.py`."""
