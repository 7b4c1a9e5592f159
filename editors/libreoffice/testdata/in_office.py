"""Tests that need a running office. Each class is for one start of it, in the order of the Go test."""

import json
import os
import queue
import signal
import threading
import time
import unittest
from pathlib import Path
from typing import Any, Callable

import uno
import unohelper
from com.sun.star.linguistic2 import XLinguServiceEventListener
from soffice import Office, locale, processes, properties

office = Office()
ET, LV = locale("et-EE"), locale("lv-LV")
HYPHENATOR = "com.sun.star.linguistic2.Hyphenator"
STOCK_HYPHENATOR = "org.openoffice.lingu.LibHnjHyphenator"
PATIENCE = 90  # seconds, which only keep a test that fails from hanging
WINDOWS_IDS = {"et-EE": 1061, "lv-LV": 1062, "fo-FO": 1080}  # the bridge finds the methods that take these


def tearDownModule() -> None:
    office.close()


def manager() -> Any:
    return office.create("com.sun.star.linguistic2.LinguServiceManager")


def valid(word: str, tag: str = "et-EE", **options: Any) -> bool:
    return bool(manager().getSpellChecker().isValid(word, WINDOWS_IDS[tag], properties(**options)))


def suggestions(word: str, tag: str = "et-EE") -> tuple[str, ...]:
    wrong = manager().getSpellChecker().spell(word, WINDOWS_IDS[tag], ())
    return tuple(wrong.getAlternatives()) if wrong else ()


def breaks(word: str, where: Any = ET, **options: Any) -> str:
    found = manager().getHyphenator().createPossibleHyphens(word, where, properties(**options))
    return str(found.getPossibleHyphens()) if found else word


def proofread(text: str, tag: str = "et-EE") -> list[Any]:
    """Return the errors in the sentences of a paragraph, by the way that Writer's dialog takes."""
    document = office.write(text, tag)
    proofreading = uno.getConstantByName("com.sun.star.text.TextMarkupType.PROOFREADING")
    first = document.getFlatParagraphIterator(proofreading, False).getFirstPara()
    iterator = office.create("com.sun.star.linguistic2.ProofreadingIterator")
    errors: list[Any] = []
    start = 0
    while start < len(text):
        result = iterator.checkSentenceAtPosition(document, first, text, locale(tag), start, -1, start)
        errors += result.aErrors
        start = max(result.nStartOfNextSentencePosition, start + 1)
    document.close(True)
    return errors


def outline(errors: list[Any]) -> list[tuple[int, int, str]]:
    return [(e.nErrorStart, e.nErrorLength, e.aSuggestions[0]) for e in errors]


def wait_for(condition: Callable[[], bool]) -> None:
    deadline = time.monotonic() + PATIENCE
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.1)


class Listener(unohelper.Base, XLinguServiceEventListener):
    def __init__(self) -> None:
        self.threads: queue.Queue[threading.Thread] = queue.Queue()

    def processLinguServiceEvent(self, _event: Any) -> None:
        self.threads.put(threading.current_thread())


class Stock(unittest.TestCase):
    """Before the extension is installed, and after it is removed."""

    def test_stock_services_answer(self) -> None:
        self.assertTrue(valid("raamatt"))  # it passes for a compound
        self.assertFalse(valid("raamtukogu"))
        self.assertEqual(breaks("allmaaraudteejaam"), "all=maaraud=tee=jaam")


class LanguageToolClient(unittest.TestCase):
    def test_text_that_is_sent_unescaped(self) -> None:
        settings = office.settings("/org.openoffice.Office.Linguistic/GrammarChecking/LanguageTool")
        settings.BaseURL, settings.IsEnabled = Path("server").read_text() + "v2", True
        settings.commitChanges()
        client = office.create("org.openoffice.lingu.LanguageToolGrammarChecker")
        text = "😀 Kass & koer said 50% või 1+1 ja %41. Ma tean et see raamatt on hea."
        self.assertTrue(client.hasLocale(ET))
        errors = client.doProofreading("1", text, ET, 0, len(text) + 1, ()).aErrors
        settings.IsEnabled = False
        settings.commitChanges()
        self.assertEqual(outline(errors), [(43, 4, "tean,"), (55, 7, "raamat")])
        self.assertIn("koma", errors[0].aShortComment)


class Installed(unittest.TestCase):
    def test_first_suggestions_are_those_of_the_command(self) -> None:
        for tag in ("et-EE", "lv-LV"):
            expected = [json.loads(line) for line in Path(tag + ".jsonl").read_text().splitlines()]
            wrong = [e for e in expected if not e["ok"]][:100]
            self.assertEqual(len(wrong), 100)
            firsts = [suggestions(e["word"], tag)[:1] for e in wrong]
            self.assertEqual(firsts, [tuple(e["suggestions"][:1]) for e in wrong])

    def test_spelling_is_ours_alone(self) -> None:
        self.assertFalse(valid("raamatt"))
        self.assertEqual(suggestions("söödakse")[0], "süüakse")
        self.assertEqual(suggestions("Raamtukogu.")[0], "Raamatukogu")
        for word in ("raamat.", "jne.", "raa\u00admat", "so\u0308o\u0308k", "5-aastane", "👍", "x" * 1000):
            self.assertTrue(valid(word), word)

    def test_a_language_that_is_carried(self) -> None:
        self.assertTrue(valid("zumbaludo", "fo-FO"))
        self.assertEqual(suggestions("zumbaldo", "fo-FO"), ("zumbaludo",))
        self.assertEqual(manager().getConfiguredServices(HYPHENATOR, locale("fo-FO")), ())

    def test_options(self) -> None:
        self.assertFalse(valid("RAAMTUKOGU"))
        self.assertTrue(valid("RAAMTUKOGU", IsSpellUpperCase=False))
        self.assertFalse(valid("5-aastanne", IsSpellWithDigits=True))
        self.assertTrue(valid("5-aastanne"))

    def test_the_users_words(self) -> None:
        self.assertTrue(valid("zorkmid"))  # in Veatu's own list
        dictionaries = office.create("com.sun.star.linguistic2.DictionaryList")
        for kind, entries in (("POSITIVE", ["kvuuks", "ka=rtul", "igalpool"]), ("NEGATIVE", ["kapsas"])):
            of_kind = uno.Enum("com.sun.star.linguistic2.DictionaryType", kind)
            dictionary = dictionaries.createDictionary(kind, ET, of_kind, "")
            dictionaries.addDictionary(dictionary)
            dictionary.setActive(True)
            for entry in entries:
                dictionary.add(entry, kind == "NEGATIVE", "")
        self.assertTrue(valid("kvuuks"))
        self.assertFalse(valid("kapsas"))
        self.assertEqual(breaks("kartul"), "ka=rtul")
        self.assertEqual(outline(proofread("Ta räägib igalpool. Ta räägib koguaeg.")), [(30, 7, "kogu aeg")])

    def test_sentences(self) -> None:
        errors = proofread("Tere 😀. Ma tean et see raamatt on hea. Saada oma telefoni number.")
        self.assertEqual(outline(errors), [(12, 4, "tean,"), (50, 15, "telefoninumber")])
        self.assertIn("comma", errors[0].aShortComment)
        self.assertEqual(outline(proofread("Es zinu ka tu nāksi.", "lv-LV")), [(3, 4, "zinu,")])

        proofreader = office.create("veatu.Proofreader")
        proofreader.ignoreRule(errors[0].aRuleIdentifier, ET)
        self.assertEqual(proofreader.doProofreading("1", "Ma tean et sa tuled.", ET, 0, 20, ()).aErrors, ())
        proofreader.resetIgnoreRules()
        self.assertEqual(len(proofreader.doProofreading("1", "Ma tean et sa tuled.", ET, 0, 20, ()).aErrors), 1)

    def test_a_fragment_passes_once_it_has_stood_by_a_hyphen(self) -> None:
        self.assertFalse(valid("ladustamis"))
        errors = proofread("See on ladustamis- ja müügipind. See on ladustamis.")
        self.assertTrue(valid("ladustamis"))
        self.assertEqual([e.nErrorStart for e in errors], [40])

    def test_listeners_are_not_told_in_the_thread_that_proofreads(self) -> None:
        speller, listener = office.create("veatu.Speller"), Listener()
        speller.addLinguServiceEventListener(listener)
        office.create("veatu.Proofreader").doProofreading("1", "kasutamis- ja", ET, 0, 13, ())
        told_in = listener.threads.get(timeout=PATIENCE)
        self.assertNotEqual(told_in, threading.current_thread())  # the bridge keeps to a caller's thread
        speller.removeLinguServiceEventListener(listener)

    def test_hyphenation(self) -> None:
        word = "allmaaraudteejaam"
        self.assertEqual(breaks(word), "all=maa=raud=tee=jaam")
        self.assertEqual(breaks(word, HyphMinLeading=4, HyphMinTrailing=5), "allmaa=raud=teejaam")
        self.assertEqual(breaks(word, HyphMinWordLength=18), word)
        self.assertEqual(breaks(word.upper(), HyphNoCaps=True), word.upper())
        self.assertEqual(breaks("grāmata", LV), "grā=ma=ta")
        self.assertEqual(manager().getHyphenator().hyphenate(word, ET, 9, ()).getHyphenationPos(), len("allmaa") - 1)

    def test_writer_breaks_a_line(self) -> None:
        document = office.write("allmaaraudteejaam", "et-EE")
        style = document.StyleFamilies["ParagraphStyles"]["Standard"]
        style.ParaIsHyphenation, style.CharHeight = True, 100
        style.ParaHyphenationMaxTrailingChars = 8  # it is the fewest, in spite of its name
        cursor = document.CurrentController.ViewCursor
        cursor.gotoStart(False)
        cursor.gotoEndOfLine(True)
        self.assertEqual(cursor.String, "allmaa")
        document.close(True)

    def test_an_opened_document_is_judged_ahead(self) -> None:
        Path("ahead.txt").write_text("Kirjutuslaud on toas.")
        document = office.open(Path("ahead.txt").resolve().as_uri())
        self.assertFalse(valid("etteluggemine"))
        [program] = processes("veatu")
        os.kill(program, signal.SIGKILL)
        wait_for(lambda: program not in processes("veatu"))
        self.assertTrue(valid("Kirjutuslaud"))
        self.assertEqual(list(processes("veatu")), [])  # there was no need to start it
        document.close(True)

    def test_a_program_that_dies_is_started_again(self) -> None:
        self.assertFalse(valid("essimene"))
        [program] = processes("veatu")
        os.kill(program, signal.SIGKILL)
        self.assertFalse(valid("kollmas"))

    def test_a_program_that_hangs_is_replaced(self) -> None:
        document = office.write("", "et-EE")
        view = document.CurrentController
        self.assertFalse(valid("nelljas"))
        [program] = processes("veatu")
        os.kill(program, signal.SIGSTOP)
        self.assertTrue(valid("viiess"))  # for want of an answer
        wait_for(lambda: bool(view.hasInfobar("veatu")))
        wait_for(lambda: not valid("kuuess", IsSpellUpperCase=True))  # with an option, no verdict is kept
        wait_for(lambda: not valid("viiess"))  # the office has forgotten that it passed
        wait_for(lambda: not view.hasInfobar("veatu"))
        self.assertNotIn(program, processes("veatu"))
        document.close(True)

    @classmethod
    def tearDownClass(cls) -> None:
        manager().setConfiguredServices(HYPHENATOR, LV, (STOCK_HYPHENATOR,))  # as a user may


class StartedAgain(unittest.TestCase):
    def test_precedence_lasts(self) -> None:
        self.assertFalse(valid("raamatt"))
        self.assertEqual(breaks("allmaaraudteejaam"), "all=maa=raud=tee=jaam")

    def test_the_users_choice_lasts(self) -> None:
        self.assertEqual(manager().getConfiguredServices(HYPHENATOR, LV), (STOCK_HYPHENATOR,))
