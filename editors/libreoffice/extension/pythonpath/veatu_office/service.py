"""What the three linguistic services share: the languages, the program and the options."""

from __future__ import annotations

import json
import os
from typing import Any, ClassVar, Sequence

import unohelper
from com.sun.star.lang import Locale, XServiceDisplayName, XServiceInfo
from com.sun.star.linguistic2 import LinguServiceEvent, XLinguServiceEventBroadcaster
from com.sun.star.linguistic2.LinguServiceEventFlags import SPELL_WRONG_WORDS_AGAIN

from .program import Program
from .windows import in_main_thread, show_trouble

ALL_WORK = ~0  # as LinguServiceEventFlags

FOLDER = os.path.dirname(os.path.dirname(os.path.dirname(os.path.abspath(__file__))))

with open(os.path.join(FOLDER, "contents.json"), encoding="utf-8") as file:
    CONTENTS = json.load(file)


def languages_with(ability: str) -> dict[str, str]:
    """Map each locale that has "spelling", "sentences" or "hyphenation" to the program's name for it."""
    able = [language for language in CONTENTS["languages"] if language[ability]]
    return {tag: language["name"] for language in able for tag in language["locales"]}


def locale_of(tag: str) -> Any:
    """Return the Locale for a tag. One with more than a language and a country is kept whole in the variant."""
    language, *rest = tag.split("-")
    countries = [part for part in rest if len(part) == 2]
    country = countries[0] if countries else ""
    return Locale(language, country, "") if rest in ([], [country]) else Locale("qlt", country, tag)


def tag_of(locale: Any) -> str:
    tag: str = locale.Variant or (f"{locale.Language}-{locale.Country}" if locale.Country else locale.Language)
    return tag


class Session:
    """The one program of an office, and those who must hear when it fails or is back."""

    current: ClassVar[Session | None] = None

    def __init__(self, context: Any) -> None:
        names = [language["name"] for language in CONTENTS["languages"]]
        command = [os.path.join(FOLDER, CONTENTS["program"]), "libreoffice", "answer", "--", *names]
        self.program = Program(command, FOLDER, self._on_change)
        self.broadcasters: list[Service] = []
        self.fragments: set[tuple[str, str]] = set()  # a language, and a word that has stood rightly by a hyphen
        self._context = context

    def excuse(self, language: str, fragments: list[str]) -> None:
        """Let some words pass from now on, and have their underlines taken away."""
        new = {(language, fragment) for fragment in fragments} - self.fragments
        if new:
            self.fragments |= new
            self._check_again(SPELL_WRONG_WORDS_AGAIN)

    def _check_again(self, work: int) -> None:
        for service in list(self.broadcasters):
            service.check_again(work)

    def _on_change(self, trouble: str | None) -> None:
        in_main_thread(self._context, lambda: show_trouble(self._context, trouble))
        if trouble is None:  # what was asked meanwhile has passed unchecked
            self._check_again(ALL_WORK)


class Service(unohelper.Base, XServiceInfo, XServiceDisplayName, XLinguServiceEventBroadcaster):
    """A linguistic service. The office makes several of each, so one costs little until it is asked."""

    NAME: ClassVar[str]
    SERVICE: ClassVar[str]
    LANGUAGES: ClassVar[dict[str, str]]
    AGAIN: ClassVar[int]  # the LinguServiceEventFlags that make the office repeat this service's work

    def __init__(self, context: Any, *_arguments: Any) -> None:
        self.context = context
        self.session = Session.current = Session.current or Session(context)
        self._listeners: list[Any] = []
        self._options: Any = None
        self._recent: tuple[Any, str | None] = (None, None)  # a locale and its language

    def language_of(self, locale: Any) -> str | None:
        """Return the program's name for a locale, or None.

        Every word comes here twice, and comparing two locales is far quicker than reading one.
        """
        recent, language = self._recent
        if not locale == recent:
            language = self.LANGUAGES.get(tag_of(locale))
            self._recent = (locale, language)
        return language

    def ask(self, verb: str, locale: Any, text: str) -> Any:
        language = self.language_of(locale)
        return None if language is None else self.session.program.ask(verb, language, text)

    def create(self, service: str) -> Any:
        return self.context.ServiceManager.createInstanceWithContext(service, self.context)

    def options(self) -> Any:
        """Return the user's choices under Writing Aids."""
        if self._options is None:
            self._options = self.create("com.sun.star.linguistic2.LinguProperties")
        return self._options

    def option(self, name: str, overrides: Sequence[Any]) -> Any:
        """Return an option, as the properties of a call give it or else as the user has set it."""
        for override in overrides:
            if override.Name == name:
                return override.Value
        return self.options().getPropertyValue(name)

    def check_again(self, work: int = ALL_WORK) -> None:
        """Have the office repeat some work, as far as that is this service's.

        A listener locks the linguistic services and then the windows. The main thread takes
        those locks in the other order, so telling one from any other thread can deadlock.
        """
        if work & self.AGAIN:
            in_main_thread(self.context, lambda: self._tell_listeners(work & self.AGAIN))

    def _tell_listeners(self, work: int) -> None:
        for listener in list(self._listeners):
            listener.processLinguServiceEvent(LinguServiceEvent(self, work))

    # XSupportedLocales, which each service inherits through its own interface

    def getLocales(self) -> tuple[Any, ...]:
        return tuple(locale_of(tag) for tag in self.LANGUAGES)

    def hasLocale(self, locale: Any) -> bool:
        return self.language_of(locale) is not None

    # XLinguServiceEventBroadcaster

    def addLinguServiceEventListener(self, listener: Any) -> bool:
        if not self._listeners:
            self.session.broadcasters.append(self)
        self._listeners.append(listener)
        return True

    def removeLinguServiceEventListener(self, listener: Any) -> bool:
        if listener not in self._listeners:
            return False
        self._listeners.remove(listener)
        if not self._listeners:
            self.session.broadcasters.remove(self)
        return True

    # XServiceInfo and XServiceDisplayName

    def getImplementationName(self) -> str:
        return self.NAME

    def getSupportedServiceNames(self) -> tuple[str, ...]:
        return (self.SERVICE,)

    def supportsService(self, name: str) -> bool:
        return name == self.SERVICE

    def getServiceDisplayName(self, _locale: Any) -> str:
        return "Veatu"  # the dialog shows services of one name as one module
