"""Events to steps. `script.py` defines what a lesson is; docs/architecture.md explains it."""
