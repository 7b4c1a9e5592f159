"""The running program, which is started again if it dies and ended if it hangs.

A request and its answer are a line of JSON each; the Go package "office" describes them.
"""

from __future__ import annotations

import contextlib
import json
import subprocess
import tempfile
import threading
import time
from typing import Any, Callable, Tuple

# The office stands still while it waits, so an answer may take only this many seconds.
# The first may take longer, since a virus scanner reads the whole program before it.
PATIENCE = 4
FIRST_PATIENCE = 10

# After a failure the program is left alone for some seconds, and twice as long after
# each further one, so that a lasting fault does not keep the office standing still.
FIRST_PAUSE = 2
LONGEST_PAUSE = 300

# The office asks about the same words and paragraphs again and again. Their answers are
# kept up to this many letters in all, which is a book's vocabulary in some ten megabytes.
MOST_LETTERS = 400_000

BATCH = 2000  # words, which the slowest dictionary judges well within our patience

Request = Tuple[str, str, str]  # a verb, a language and a text


class Failure(Exception):
    """The program gave no answer."""


class Hang(Failure):
    """The program was ended for taking too long."""


class Process:
    """One run of the program. It ends by itself when the office closes the pipe.

    The caller reads the pipe itself, which is quicker than a handover between threads,
    and a pipe has no timeout on Windows. So a watchdog kills a process that is late.
    """

    def __init__(self, command: list[str], folder: str) -> None:
        try:
            with contextlib.ExitStack() as unless_started:
                self._complaints = unless_started.enter_context(tempfile.TemporaryFile())
                self._process = subprocess.Popen(
                    command, cwd=folder, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=self._complaints,
                    creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0))
                unless_started.pop_all()
        except OSError as error:
            raise Failure(f"the program cannot be started: {error}") from error
        self._asked = self._answered = 0
        self._hung = False
        self._ended = threading.Event()
        threading.Thread(target=self._watch, name="veatu watchdog", daemon=True).start()

    def ask(self, request: Request) -> Any:
        """Return the answer to a request, or end the process and raise Failure."""
        assert self._process.stdin and self._process.stdout
        self._asked += 1
        try:
            self._process.stdin.write(json.dumps(request).encode() + b"\n")
            self._process.stdin.flush()
            answer = json.loads(self._process.stdout.readline().decode())
        except (OSError, ValueError) as error:
            complaint = self._end()
            raise Hang("the program does not answer") if self._hung else Failure(complaint) from error
        self._answered += 1
        return answer

    def _watch(self) -> None:
        # It counts its own ticks, since the clock runs on while a computer sleeps.
        watched = ticks = 0
        while not self._ended.wait(1):
            request = self._asked
            ticks = ticks + 1 if request == watched and request > self._answered else 0
            watched = request
            if ticks >= (PATIENCE if self._answered else FIRST_PATIENCE):
                self._hung = True
                self._process.kill()
                return

    def _end(self) -> str:
        """Release everything, and return what the program last complained of."""
        self._ended.set()
        self._process.kill()
        with contextlib.suppress(OSError), self._process:  # closes the pipes, and waits
            pass
        with self._complaints as file:
            file.seek(0)
            lines = file.read().decode(errors="replace").splitlines()
        ours = [line.partition(": ")[2] for line in lines if line.startswith(("veatu: ", "panic: "))]
        return ours[-1] if ours else "the program has stopped"


class Program:
    """The program, in as many runs as it takes. Any thread may ask it."""

    def __init__(self, command: list[str], folder: str, on_change: Callable[[str | None], None]) -> None:
        """on_change hears why the answers have stopped, and None when they are back."""
        self._command, self._folder, self._on_change = command, folder, on_change
        self._lock = threading.Lock()
        self._process: Process | None = None
        self._trouble: str | None = None
        self._pause = FIRST_PAUSE
        self._paused_until = 0.0
        self._answers: dict[Request, Any] = {}
        self._letters = 0

    def ask(self, verb: str, language: str, text: str) -> Any:
        """Return the answer to a request, which must not be changed, or None if there is none to be had now."""
        request = (verb, language, text)
        answer = self._answers.get(request)
        if answer is None:
            answer = self._ask(request)
            self._remember(request, answer)
        return answer

    def ask_ahead(self, verb: str, language: str, words: list[str]) -> None:
        """Ask about many words in few requests, and keep the answers for when they are wanted."""
        for start in range(0, len(words), BATCH):
            batch = words[start:start + BATCH]
            answers = self._ask((verb + "-each", language, " ".join(batch))) or []
            for word, answer in zip(batch, answers):
                self._remember((verb, language, word), answer)

    def _remember(self, request: Request, answer: Any) -> None:
        if self._letters > MOST_LETTERS:
            self._answers, self._letters = {}, 0
        self._answers[request] = answer
        self._letters += len(request[-1])

    def _ask(self, request: Request) -> Any:
        with self._lock:
            before = self._trouble
            answer = self._ask_unless_paused(request)
            after = self._trouble
        if after != before:
            self._on_change(after)  # outside the lock, since the office may ask again at once
        return answer

    def _ask_unless_paused(self, request: Request) -> Any:
        if self._trouble is not None and time.monotonic() < self._paused_until:
            return None
        try:
            answer = self._ask_running_or_new(request)
        except Failure as failure:
            self._process, self._trouble = None, str(failure)
            self._paused_until = time.monotonic() + self._pause
            self._pause = min(2 * self._pause, LONGEST_PAUSE)
            return None
        self._trouble = None
        return answer

    def _ask_running_or_new(self, request: Request) -> Any:
        if self._process is not None:
            try:
                return self._process.ask(request)
            except Hang:
                raise
            except Failure:
                pass  # it has died since the last request, or of this one
        self._process = Process(self._command, self._folder)
        return self._process.ask(request)
