"""The job that makes Veatu the one service for its languages, each time the office starts.

The office accepts a word if any speller of the language does, and asks only the first
hyphenator and proofreader. It puts a new service last, so a list in the extension's own
settings would not do.

The others are also struck from the list of services that the office has seen. So it takes
them for new at its next start, and puts them back. This job then takes them out again,
unless the extension is gone: removing it leaves the language as it was before.
"""

from __future__ import annotations

from typing import Any, Sequence

import uno
import unohelper
from com.sun.star.task import XJob

from .configuration import open_node
from .hyphenator import Hyphenator
from .proofreader import Proofreader
from .service import FOLDER, locale_of
from .speller import Speller

# Each service, with the lists of those that are in use and of those that have been seen.
LISTS = (
    (Speller, "SpellCheckerList", "LastFoundSpellCheckers"),
    (Proofreader, "GrammarCheckerList", "LastFoundGrammarCheckers"),
    (Hyphenator, "HyphenatorList", "LastFoundHyphenators"),
)


class Precedence(unohelper.Base, XJob):
    NAME = "veatu.Precedence"
    SERVICE = "com.sun.star.task.Job"

    def __init__(self, context: Any, *_arguments: Any) -> None:
        self._context = context

    def execute(self, _arguments: Sequence[Any]) -> None:
        # Making the manager brings its lists up to date, which must come first.
        manager = self._context.ServiceManager.createInstanceWithContext(
            "com.sun.star.linguistic2.LinguServiceManager", self._context)
        lists = open_node(self._context, "/org.openoffice.Office.Linguistic/ServiceManager", writable=True)
        memory = open_node(self._context, f"/org.openoffice.Office.Jobs/Jobs/{self.NAME}/Arguments", writable=True)
        just_installed = get(memory, "Folder") != FOLDER  # each installation has a new one
        for service, used, seen in LISTS:
            for tag in service.LANGUAGES:
                # Later on, a service that the user has turned off stays off.
                if just_installed or service.NAME in (get(lists.getByName(used), tag) or ()):
                    manager.setConfiguredServices(service.SERVICE, locale_of(tag), (service.NAME,))
                    put(lists.getByName(seen), tag, uno.Any("[]string", (service.NAME,)))
        put(memory, "Folder", FOLDER)
        lists.commitChanges()
        memory.commitChanges()


def get(node: Any, name: str) -> Any:
    return node.getByName(name) if node.hasByName(name) else None


def put(node: Any, name: str, value: Any) -> None:
    uno.invoke(node, "replaceByName" if node.hasByName(name) else "insertByName", (name, value))
