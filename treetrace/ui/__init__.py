"""The Streamlit side: the page frame, session state and the component wrappers."""
