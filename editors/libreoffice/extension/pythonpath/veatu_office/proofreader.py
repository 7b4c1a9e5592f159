"""Sentences: the mistakes in which every word exists, with their messages."""

from __future__ import annotations

from typing import Any, Sequence, TypedDict

from com.sun.star.linguistic2 import ProofreadingResult, SingleProofreadingError, XProofreader
from com.sun.star.linguistic2.LinguServiceEventFlags import PROOFREAD_AGAIN
from com.sun.star.text.TextMarkupType import PROOFREADING

from .configuration import open_node
from .service import Service, languages_with, tag_of


class Mistake(TypedDict):
    start: int  # in UTF-16 units, as the length is
    length: int
    text: str
    kind: str
    rule: str
    messages: dict[str, str]
    suggestions: list[str]


class Proofreader(Service, XProofreader):
    NAME = "veatu.Proofreader"
    SERVICE = "com.sun.star.linguistic2.Proofreader"
    LANGUAGES = languages_with("sentences")
    AGAIN = PROOFREAD_AGAIN

    def __init__(self, context: Any, *arguments: Any) -> None:
        super().__init__(context, *arguments)
        self._ignored: set[tuple[str, str]] = set()  # locale and rule

    def isSpellChecker(self) -> bool:
        return False

    def doProofreading(
        self, document: str, paragraph: str, locale: Any, start: int, end: int, _properties: Sequence[Any]
    ) -> Any:
        """Report the mistakes that begin in one sentence of a paragraph."""
        result = ProofreadingResult()
        result.aDocumentIdentifier, result.aText, result.aLocale = document, paragraph, locale
        result.nStartOfSentencePosition = start
        result.nBehindEndOfSentencePosition = result.nStartOfNextSentencePosition = end
        result.xProofreader = self
        within = [m for m in self._mistakes(paragraph, locale) if start <= m["start"] < end]
        result.aErrors = tuple(self._error(m, locale) for m in within if not self._is_waived(m, locale))
        return result

    def ignoreRule(self, rule: str, locale: Any) -> None:
        self._ignored.add((tag_of(locale), rule))

    def resetIgnoreRules(self) -> None:
        self._ignored.clear()

    def _mistakes(self, paragraph: str, locale: Any) -> list[Mistake]:
        """The program reads the whole paragraph, since it knows better where a sentence ends."""
        language = self.language_of(locale)
        answer = self.ask("proofread", locale, paragraph)
        if language is None or answer is None:
            return []
        self.session.excuse(language, answer["fragments"])
        return list(answer["mistakes"])

    def _is_waived(self, mistake: Mistake, locale: Any) -> bool:
        if (tag_of(locale), mistake["rule"]) in self._ignored:
            return True
        if mistake["kind"] == "comma":  # a dictionary vouches for a word, but not for the comma after it
            return False
        dictionaries = self.create("com.sun.star.linguistic2.DictionaryList")
        return dictionaries.queryDictionaryEntry(mistake["text"], locale, True, True) is not None

    def _error(self, mistake: Mistake, locale: Any) -> Any:
        """Describe a mistake in the language of the menus, else in that of the text, else in English."""
        menus = open_node(self.context, "/org.openoffice.Setup/L10N").getByName("ooLocale") or ""
        messages = mistake["messages"]
        choices = (tag.partition("-")[0] for tag in (menus, tag_of(locale), "en"))
        error = SingleProofreadingError()
        error.nErrorStart, error.nErrorLength, error.nErrorType = mistake["start"], mistake["length"], PROOFREADING
        error.aRuleIdentifier, error.aSuggestions = mistake["rule"], tuple(mistake["suggestions"])
        error.aShortComment = error.aFullComment = next(messages[tag] for tag in choices if tag in messages)
        return error
