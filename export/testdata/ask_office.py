"""Ask a running LibreOffice about words, and then close it.

Usage: ask_office.py PIPE LANGUAGE COUNTRY LCID WORD...
Prints a JSON object with each word's verdict, suggestions and breaks.
"""

import contextlib
import json
import sys
import time
from typing import Any

import uno  # type: ignore[import-not-found]

PATIENCE = 300  # seconds for LibreOffice to start on a busy machine


def connect(pipe: str) -> Any:
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstance("com.sun.star.bridge.UnoUrlResolver")
    deadline = time.monotonic() + PATIENCE
    while True:
        try:
            return resolver.resolve(f"uno:pipe,name={pipe};urp;StarOffice.ComponentContext")
        except uno.getClass("com.sun.star.connection.NoConnectException"):
            if time.monotonic() > deadline:
                raise
            time.sleep(0.2)


def ask(services: Any, language: str, country: str, lcid: str, *words: str) -> dict[str, Any]:
    manager = services.createInstance("com.sun.star.linguistic2.LinguServiceManager")
    locale = uno.createUnoStruct("com.sun.star.lang.Locale", language, country, "")
    speller, hyphenator = manager.getSpellChecker(), manager.getHyphenator()
    answers = {}
    for word in words:
        wrong = speller.spell(word, int(lcid), ())
        breaks = hyphenator.createPossibleHyphens(word, locale, ())
        answers[word] = {
            "ok": wrong is None,
            "suggestions": list(wrong.getAlternatives()) if wrong else [],
            "breaks": breaks.getPossibleHyphens() if breaks else word,
        }
    return answers


def main() -> None:
    services = connect(sys.argv[1]).ServiceManager
    try:
        print(json.dumps(ask(services, *sys.argv[2:])))
    finally:
        # The bridge may go down before the answer comes.
        with contextlib.suppress(uno.getClass("com.sun.star.lang.DisposedException")):
            services.createInstance("com.sun.star.frame.Desktop").terminate()


if __name__ == "__main__":
    main()
