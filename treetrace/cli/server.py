"""Start Streamlit on the app, with the app's settings wherever it is installed."""

import socket
import tomllib
from collections.abc import Iterator, Mapping
from importlib import import_module

from streamlit.web import cli as streamlit_cli

from treetrace.errors import InputError
from treetrace.paths import SITE


def serve(host: str, port: int | None, browser: bool) -> None:
    _check_address(host, port)
    config = tomllib.loads((SITE / ".streamlit" / "config.toml").read_text(encoding="utf-8"))
    config["server"] |= {"address": host, "headless": not browser}
    if port is not None:  # left unset, Streamlit moves on from a port that is taken
        config["server"]["port"] = port
    if host not in ("0.0.0.0", "::"):
        config["browser"]["serverAddress"] = host
    # Load the lessons' code now, not while the first visitors wait.
    import_module("treetrace.ui.lesson_page")
    streamlit_cli.main(["run", str(SITE / "app.py"), *_flags(config)], prog_name="streamlit")


def _flags(table: Mapping[str, object], prefix: str = "--") -> Iterator[str]:
    for key, value in table.items():
        if isinstance(value, dict):
            yield from _flags(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}={value}"


def _check_address(host: str, port: int | None) -> None:
    if port is not None and not 0 < port < 2**16:
        raise InputError("A port is a number from 1 to 65535.")
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        socket.create_server((host, port or 0), family=family).close()
    except OSError as error:
        where = f"{host}, port {port}" if port else host
        raise InputError(f"Cannot listen on {where}: {error.strerror}.") from None
