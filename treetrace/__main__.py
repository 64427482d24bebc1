import sys
from pathlib import Path

if __name__ == "__main__":
    # `python -m` looks in the working folder first, where a student's files may hide ours.
    if sys.path[0] == str(Path.cwd()) != str(Path(__file__).resolve().parents[1]):
        sys.path.append(sys.path.pop(0))
    from treetrace.cli import main

    raise SystemExit(main())
