"""The job that lets the words of a document be judged all at once.

The office asks about one word at a time, and most of the cost of an answer is the switch
to the other process and back. That is nothing to a typist, but it is most of the time that
a newly opened document takes. So its text is noted here, and its words go to the program
together when the office first asks about a language. The verdicts are the same either way.
"""

from __future__ import annotations

import re
from typing import Any, Sequence

import unohelper
from com.sun.star.task import XJob

from .program import MOST_LETTERS, Program
from .service import languages_with

# Roughly what the office takes for a word. It includes a dot, for the sake of abbreviations.
WORD = re.compile(r"\w+(?:[-.']\w+)*\.?")

unread: dict[str, str] = {}  # the text of the newest document, for each language that has not seen it


class Lookahead(unohelper.Base, XJob):
    NAME = "veatu.Lookahead"
    SERVICE = "com.sun.star.task.Job"

    def __init__(self, _context: Any, *_arguments: Any) -> None:
        pass

    def execute(self, arguments: Sequence[Any]) -> None:
        environment = next(argument.Value for argument in arguments if argument.Name == "Environment")
        document = next((item.Value for item in environment if item.Name == "Model"), None)
        if document is not None and document.supportsService("com.sun.star.text.TextDocument"):
            text = document.getText().getString()[:MOST_LETTERS]  # more would not be remembered
            unread.update(dict.fromkeys(languages_with("spelling").values(), text))


def read_ahead(program: Program, language: str) -> None:
    """Have the program judge the words of the newest document, unless it has."""
    text = unread.pop(language, None)
    if text:
        program.ask_ahead("misspelt", language, list(set(WORD.findall(text))))
