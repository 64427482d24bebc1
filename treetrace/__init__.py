"""Treetrace: dominator trees and the Kruskal reconstruction tree, one step at a time."""
