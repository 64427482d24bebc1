from treetrace.ui.lesson_page import kruskal_page

kruskal_page()
