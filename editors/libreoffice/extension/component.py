"""The component that LibreOffice loads. The work is in the package veatu_office."""

from typing import Any

import unohelper

from veatu_office.hyphenator import Hyphenator
from veatu_office.lookahead import Lookahead
from veatu_office.precedence import Precedence
from veatu_office.proofreader import Proofreader
from veatu_office.speller import Speller

PARTS: Any = (Speller, Proofreader, Hyphenator, Precedence, Lookahead)

g_ImplementationHelper = unohelper.ImplementationHelper()  # the loader looks for this name
for part in PARTS:
    g_ImplementationHelper.addImplementation(part, part.NAME, (part.SERVICE,))
