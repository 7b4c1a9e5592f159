"""Tests of the care for the program, with stand-ins that fail in each way."""

import sys
import tempfile
import unittest
from pathlib import Path
from unittest import mock

from veatu_office import program


class Failures(unittest.TestCase):
    def start(self, script: str) -> program.Program:
        """Return a program that notes each start in a file, and then runs a script."""
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.starts = Path(folder.name, "starts")
        self.changes: list[str | None] = []
        prelude = "import sys, time; open('starts', 'a').write('.')\n"
        return program.Program([sys.executable, "-c", prelude + script], folder.name, self.changes.append)

    def test_a_complaint_is_passed_on_and_pauses_grow(self) -> None:
        failing = self.start("sys.exit('veatu: config.toml:1: unknown setting')")
        for now, starts in ((0, 1), (1, 1), (2, 2), (5, 2), (6, 3)):
            with mock.patch("time.monotonic", return_value=now):
                self.assertIsNone(failing.ask("misspelt", "et", "a"))
            self.assertEqual(len(self.starts.read_text()), starts, now)
        self.assertEqual(self.changes, ["config.toml:1: unknown setting"])

    def test_nonsense_is_no_answer(self) -> None:
        self.assertIsNone(self.start("print('what', flush=True); time.sleep(600)").ask("misspelt", "et", "a"))
        self.assertEqual(self.changes, ["the program has stopped"])

    def test_a_program_that_does_not_even_read(self) -> None:
        with mock.patch.object(program, "FIRST_PATIENCE", 1):
            self.assertIsNone(self.start("time.sleep(600)").ask("proofread", "et", "a" * 1_000_000))
        self.assertEqual(self.changes, ["the program does not answer"])

    def test_a_program_that_is_gone(self) -> None:
        changes: list[str | None] = []
        self.assertIsNone(program.Program(["./no-such-program"], ".", changes.append).ask("misspelt", "et", "a"))
        self.assertIn("cannot be started", str(changes))
