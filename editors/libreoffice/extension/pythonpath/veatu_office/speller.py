"""Spelling: the verdict on a word, and its suggestions."""

from __future__ import annotations

from typing import Any, Sequence

import unohelper
from com.sun.star.beans import XPropertyChangeListener
from com.sun.star.linguistic2 import XSpellAlternatives, XSpellChecker
from com.sun.star.linguistic2.LinguServiceEventFlags import SPELL_CORRECT_WORDS_AGAIN, SPELL_WRONG_WORDS_AGAIN
from com.sun.star.linguistic2.SpellFailure import SPELLING_ERROR

from .lookahead import read_ahead
from .service import Service, languages_with

CAPITALS, DIGITS = "IsSpellUpperCase", "IsSpellWithDigits"


class Speller(Service, XSpellChecker, XPropertyChangeListener):
    NAME = "veatu.Speller"
    SERVICE = "com.sun.star.linguistic2.SpellChecker"
    LANGUAGES = languages_with("spelling")
    AGAIN = SPELL_CORRECT_WORDS_AGAIN | SPELL_WRONG_WORDS_AGAIN

    def isValid(self, word: str, locale: Any, properties: Sequence[Any]) -> bool:
        language = self.language_of(locale)
        if language is None:
            return True
        read_ahead(self.session.program, language)
        if not self.session.program.ask("misspelt", language, word):
            return True
        return (language, word.rstrip(".")) in self.session.fragments or self._is_exempt(word, properties)

    def spell(self, word: str, locale: Any, properties: Sequence[Any]) -> Alternatives | None:
        if self.isValid(word, locale, properties):
            return None
        return Alternatives(word, locale, self.ask("suggest", locale, word) or [])

    def _is_exempt(self, word: str, properties: Sequence[Any]) -> bool:
        if word.isupper() and not self.option(CAPITALS, properties):
            return True
        return any(map(str.isdigit, word)) and not self.option(DIGITS, properties)

    # The office leaves it to each speller to have the text checked again when an option changes.

    def addLinguServiceEventListener(self, listener: Any) -> bool:
        for name in (CAPITALS, DIGITS):
            self.options().addPropertyChangeListener(name, self)
        return super().addLinguServiceEventListener(listener)

    def propertyChange(self, _event: Any) -> None:
        self.check_again()

    def disposing(self, _event: Any) -> None:
        pass


class Alternatives(unohelper.Base, XSpellAlternatives):
    def __init__(self, word: str, locale: Any, suggestions: list[str]) -> None:
        self._word, self._locale, self._suggestions = word, locale, tuple(suggestions)

    def getWord(self) -> str:
        return self._word

    def getLocale(self) -> Any:
        return self._locale

    def getFailureType(self) -> int:
        return int(SPELLING_ERROR)

    def getAlternativesCount(self) -> int:
        return len(self._suggestions)

    def getAlternatives(self) -> tuple[str, ...]:
        return self._suggestions
