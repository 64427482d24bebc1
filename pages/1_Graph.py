from treetrace.ui.graph_page import graph_page

graph_page()
