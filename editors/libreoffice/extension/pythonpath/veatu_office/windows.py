"""What touches the office's windows, and so must be done in the thread that owns them."""

from __future__ import annotations

from typing import Any, Callable

import unohelper
from com.sun.star.awt import XCallback
from com.sun.star.frame.InfobarType import WARNING

BAR = "veatu"


class Call(unohelper.Base, XCallback):
    def __init__(self, work: Callable[[], None]) -> None:
        self._work = work

    def notify(self, _data: None) -> None:
        self._work()


def in_main_thread(context: Any, work: Callable[[], None]) -> None:
    """Have some work done soon. Any thread may call this."""
    queue = context.ServiceManager.createInstanceWithContext("com.sun.star.awt.AsyncCallback", context)
    queue.addCallback(Call(work), None)


def show_trouble(context: Any, trouble: str | None) -> None:
    """Put a bar above every document, so that no one takes silence for approval, or take it away."""
    frames = context.getByName("/singletons/com.sun.star.frame.theDesktop").getFrames()
    for i in range(frames.getCount()):
        view = frames.getByIndex(i).getController()
        if not hasattr(view, "appendInfobar"):
            continue
        if view.hasInfobar(BAR):
            view.removeInfobar(BAR)
        if trouble is not None:
            view.appendInfobar(BAR, "Veatu is not checking the text:", trouble, WARNING, (), True)
