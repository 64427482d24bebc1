"""Results by vertex name: the methods, Kruskal queries, Check and Compare."""
