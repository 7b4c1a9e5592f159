"""The office's own settings."""

from typing import Any

from com.sun.star.beans import NamedValue


def open_node(context: Any, path: str, writable: bool = False) -> Any:
    provider = context.getByName("/singletons/com.sun.star.configuration.theDefaultProvider")
    access = "ConfigurationUpdateAccess" if writable else "ConfigurationAccess"
    return provider.createInstanceWithArguments(f"com.sun.star.configuration.{access}", (NamedValue("nodepath", path),))
