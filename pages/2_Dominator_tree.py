from treetrace.ui.lesson_page import dominator_page

dominator_page()
