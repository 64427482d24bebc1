"""Contest problems that one of the two trees solves, one to a module."""
