"""The way from a script to the office that the Go package soffice has started for it."""

import contextlib
import os
import time
from pathlib import Path
from typing import Any, Iterator

import uno


class Office:
    def __init__(self) -> None:
        resolver = uno.getComponentContext().ServiceManager.createInstance("com.sun.star.bridge.UnoUrlResolver")
        while True:  # until the caller loses patience
            with contextlib.suppress(uno.getClass("com.sun.star.connection.NoConnectException")):
                self.context = resolver.resolve(f"uno:pipe,name={Path.home().name};urp;StarOffice.ComponentContext")
                return
            time.sleep(0.1)

    def create(self, service: str) -> Any:
        return self.context.ServiceManager.createInstanceWithContext(service, self.context)

    def settings(self, path: str) -> Any:
        provider = self.create("com.sun.star.configuration.ConfigurationProvider")
        access = "com.sun.star.configuration.ConfigurationUpdateAccess"
        return provider.createInstanceWithArguments(access, properties(nodepath=path))

    def open(self, address: str) -> Any:
        return self.create("com.sun.star.frame.Desktop").loadComponentFromURL(address, "_blank", 0, ())

    def write(self, text: str, tag: str) -> Any:
        """Return a new Writer document with a text in a locale."""
        document = self.open("private:factory/swriter")
        document.StyleFamilies["ParagraphStyles"]["Standard"].CharLocale = locale(tag)
        document.Text.insertString(document.Text.End, text.replace("\n", "\r"), False)
        return document

    def settle(self) -> None:
        """Wait until the office has done all its work in the background."""
        self.create("com.sun.star.awt.Toolkit").processEventsToIdle()

    def close(self) -> None:
        desktop = self.create("com.sun.star.frame.Desktop")
        for document in list(desktop.Components):
            document.close(True)
        # The bridge may go down before the answer comes.
        with contextlib.suppress(uno.getClass("com.sun.star.lang.DisposedException")):
            desktop.terminate()


def locale(tag: str) -> Any:
    language, _, country = tag.partition("-")
    return uno.createUnoStruct("com.sun.star.lang.Locale", language, country, "")


def properties(**values: Any) -> tuple[Any, ...]:
    return tuple(uno.createUnoStruct("com.sun.star.beans.PropertyValue", Name=n, Value=v) for n, v in values.items())


def processes(name: str) -> Iterator[int]:
    """Yield the office's own processes of some name, which are those in its process group."""
    group = next(os.getpgid(pid) for pid, command in _commands() if f"name={Path.home().name};" in command)
    for pid, command in _commands():
        with contextlib.suppress(OSError):
            if Path(command.partition("\0")[0]).name == name and os.getpgid(pid) == group:
                yield pid


def _commands() -> Iterator[tuple[int, str]]:
    for folder in Path("/proc").glob("[0-9]*"):
        with contextlib.suppress(OSError):
            yield int(folder.name), (folder / "cmdline").read_text(errors="replace")
