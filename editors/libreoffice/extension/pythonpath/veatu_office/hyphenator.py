"""Hyphenation: the program's breaks, within the limits that the paragraph sets."""

from __future__ import annotations

from itertools import accumulate
from typing import Any, Sequence

import unohelper
from com.sun.star.linguistic2 import XHyphenatedWord, XHyphenator, XPossibleHyphens
from com.sun.star.linguistic2.LinguServiceEventFlags import HYPHENATE_AGAIN

from .service import Service, languages_with


def units(text: str) -> int:
    """Return a length as the office counts it, in UTF-16."""
    return len(text.encode("utf-16-le", "surrogatepass")) // 2


class Hyphenator(Service, XHyphenator):
    NAME = "veatu.Hyphenator"
    SERVICE = "com.sun.star.linguistic2.Hyphenator"
    LANGUAGES = languages_with("hyphenation")
    AGAIN = HYPHENATE_AGAIN

    def hyphenate(self, word: str, locale: Any, max_leading: int, properties: Sequence[Any]) -> Broken | None:
        fitting = [head for head in self._heads(word, locale, properties) if units(head) <= max_leading]
        return Broken(word, locale, fitting[-1:]) if fitting else None

    def createPossibleHyphens(self, word: str, locale: Any, properties: Sequence[Any]) -> Broken | None:
        heads = self._heads(word, locale, properties)
        return Broken(word, locale, heads) if heads else None

    def queryAlternativeSpelling(self, _word: str, _locale: Any, _index: int, _properties: Sequence[Any]) -> None:
        return None  # no break of Veatu's changes a letter

    def _heads(self, word: str, locale: Any, properties: Sequence[Any]) -> list[str]:
        """Return the part of a word before each break that is allowed."""
        length = len(word.rstrip("."))
        keeps_capitals = any(p.Name == "HyphNoCaps" and p.Value for p in properties)
        if length < self.option("HyphMinWordLength", properties) or keeps_capitals and word.isupper():
            return []
        first, last = self.option("HyphMinLeading", properties), length - self.option("HyphMinTrailing", properties)
        pieces: list[str] = self.ask("hyphenate", locale, word) or []
        return [head for head in accumulate(pieces[:-1]) if first <= len(head) <= last]


class Broken(unohelper.Base, XHyphenatedWord, XPossibleHyphens):
    """A word with one break, or with all. A position is that of the last letter before a break."""

    def __init__(self, word: str, locale: Any, heads: list[str]) -> None:
        self._word, self._locale, self._heads = word, locale, heads

    def getWord(self) -> str:
        return self._word

    def getLocale(self) -> Any:
        return self._locale

    # XHyphenatedWord

    def getHyphenationPos(self) -> int:
        return units(self._heads[0]) - 1

    def getHyphenPos(self) -> int:
        return self.getHyphenationPos()

    def getHyphenatedWord(self) -> str:
        return self._word

    def isAlternativeSpelling(self) -> bool:
        return False

    # XPossibleHyphens

    def getPossibleHyphens(self) -> str:
        ends = [len(head) for head in self._heads]
        return "=".join(self._word[start:end] for start, end in zip([0, *ends], [*ends, len(self._word)]))

    def getHyphenationPositions(self) -> tuple[int, ...]:
        return tuple(units(head) - 1 for head in self._heads)
