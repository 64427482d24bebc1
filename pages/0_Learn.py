from treetrace.ui.learn_page import learn_page

learn_page()
