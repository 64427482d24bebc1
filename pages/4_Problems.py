from treetrace.ui.problems_page import problems_page

problems_page()
