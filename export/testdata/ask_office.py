"""Ask a running LibreOffice about words, and then close it.

Usage: ask_office.py LOCALE LCID WORD...
Prints a JSON object with each word's verdict, suggestions and breaks.
"""

import json
import sys
from typing import Any

from soffice import Office, locale


def ask(office: Office, tag: str, lcid: str, *words: str) -> dict[str, Any]:
    manager = office.create("com.sun.star.linguistic2.LinguServiceManager")
    speller, hyphenator = manager.getSpellChecker(), manager.getHyphenator()
    answers = {}
    for word in words:
        wrong = speller.spell(word, int(lcid), ())
        breaks = hyphenator.createPossibleHyphens(word, locale(tag), ())
        answers[word] = {
            "ok": wrong is None,
            "suggestions": list(wrong.getAlternatives()) if wrong else [],
            "breaks": breaks.getPossibleHyphens() if breaks else word,
        }
    return answers


def main() -> None:
    office = Office()
    try:
        print(json.dumps(ask(office, *sys.argv[1:])))
    finally:
        office.close()


if __name__ == "__main__":
    main()
