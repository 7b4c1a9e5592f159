"""Time Writer's own check of the spelling in a text, in an office that has just started.

Usage: office.py FILE LOCALE opened|pasted
"""

import json
import sys
import time
from pathlib import Path
from typing import Any

import uno
from soffice import Office, processes, properties


def cpu_time() -> float:
    """Return the milliseconds that the office and the program have taken so far."""
    pids = [*processes("soffice.bin"), *processes("veatu")]
    return sum(1000 * time.clock_gettime(~pid << 3 | 2) for pid in pids)  # as clock_getcpuclockid has it


def reopen(office: Office, document: Any) -> Any:
    address = Path("text.odt").resolve().as_uri()
    document.storeToURL(address, ())
    document.close(True)
    return office.open(address)


def main(file: str, tag: str, way: str) -> None:
    office = Office()
    office.create("com.sun.star.linguistic2.LinguProperties").IsSpellAuto = False
    sentences = office.settings("/org.openoffice.Office.Linguistic/GrammarChecking")
    sentences.IsAutoCheck = False  # the stock dictionary has nothing like it
    sentences.commitChanges()
    office.write("", tag)
    office.settle()
    start = cpu_time()

    document = office.write(Path(file).read_text(), tag)
    if way == "opened":
        document = reopen(office, document)
    office.settle()
    before = cpu_time()
    dispatcher = office.create("com.sun.star.frame.DispatchHelper")
    dispatcher.executeDispatch(document.CurrentController.Frame, ".uno:SpellOnline", "", 0, properties(Enable=True))
    office.settle()
    check = cpu_time() - before

    spelling = uno.getConstantByName("com.sun.star.text.TextMarkupType.SPELLCHECK")
    if not document.getFlatParagraphIterator(spelling, False).getFirstPara().isChecked(spelling):
        sys.exit("Writer has not checked the text")
    print(json.dumps({"start": start, "check": check}))
    office.close()


main(*sys.argv[1:])
