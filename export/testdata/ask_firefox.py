"""Start Firefox with a dictionary, ask it about words, and close it.

Usage: ask_firefox.py FIREFOX PROFILE LOCALE XPI WORD...
Prints a JSON object with each word's verdict and suggestions. XPI is installed first, unless it
is empty. PROFILE is a folder, whose user.js may hold preferences.

Run it in a network namespace of its own, so that Firefox can reach nothing. It speaks Marionette,
Firefox's protocol for tests, on the loopback device there.
"""

import fcntl
import json
import os
import socket
import struct
import subprocess
import sys
import time
from typing import Any

PATIENCE = 300  # seconds for Firefox to start on a busy machine
MARIONETTE = ("127.0.0.1", 2828)

# Telemetry, updates and the other services that Firefox would call.
QUIET = {
    "app.normandy.enabled": False,
    "app.update.enabled": False,
    "browser.region.update.enabled": False,
    "browser.safebrowsing.downloads.enabled": False,
    "browser.safebrowsing.malware.enabled": False,
    "browser.safebrowsing.phishing.enabled": False,
    "browser.search.update": False,
    "datareporting.healthreport.uploadEnabled": False,
    "datareporting.policy.dataSubmissionEnabled": False,
    "datareporting.usage.uploadEnabled": False,
    "extensions.blocklist.enabled": False,
    "extensions.getAddons.cache.enabled": False,
    "extensions.systemAddon.update.enabled": False,
    "extensions.update.enabled": False,
    "media.gmp-manager.updateEnabled": False,
    "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False,
    "network.dns.disabled": True,
    "remote.prefs.recommended": False,  # else Marionette would relax the rules for add-ons
    "toolkit.telemetry.enabled": False,
    "toolkit.telemetry.unified": False,
}

ASK = """
const [locale, words] = arguments;
const engine = Cc["@mozilla.org/spellchecker/engine;1"].getService(Ci.mozISpellCheckingEngine);
if (!engine.getDictionaryList().includes(locale)) return null;
engine.dictionaries = [locale];
return Object.fromEntries(words.map(w => [w, {ok: engine.check(w), suggestions: engine.suggest(w)}]));
"""


class Marionette:
    def __init__(self) -> None:
        deadline = time.monotonic() + PATIENCE
        while True:
            try:
                self.stream = socket.create_connection(MARIONETTE).makefile("rwb")
                break
            except ConnectionRefusedError:
                if time.monotonic() > deadline:
                    raise
                time.sleep(0.2)
        self.receive()  # the greeting

    def receive(self) -> Any:
        length = b""
        while (digit := self.stream.read(1)).isdigit():
            length += digit
        return json.loads(self.stream.read(int(length)))

    def call(self, command: str, **parameters: Any) -> Any:
        message = json.dumps([0, 1, command, parameters]).encode()
        self.stream.write(b"%d:%s" % (len(message), message))
        self.stream.flush()
        _, _, error, result = self.receive()
        if error:
            sys.exit(f"{command}: {error['message']}")
        return result


def raise_loopback() -> None:
    """Bring up the loopback device, having made sure that there is no other."""
    if [name for _, name in socket.if_nameindex()] != ["lo"]:
        sys.exit("run this in a network namespace of its own")
    set_flags, up = 0x8914, 1
    with socket.socket() as handle:
        fcntl.ioctl(handle, set_flags, struct.pack("16sH22x", b"lo", up))


def main(firefox: str, profile: str, locale: str, xpi: str, *words: str) -> None:
    raise_loopback()
    with open(os.path.join(profile, "user.js"), "a") as preferences:
        for name, value in QUIET.items():
            print(f"user_pref({json.dumps(name)}, {json.dumps(value)});", file=preferences)
    flags = ["--headless", "--offline", "--no-remote", "--marionette", "--remote-allow-system-access"]
    with subprocess.Popen([firefox, *flags, "--profile", profile], stdout=sys.stderr) as browser:
        try:
            client = Marionette()
            client.call("WebDriver:NewSession")
            client.call("Marionette:SetContext", value="chrome")
            if xpi:
                client.call("Addon:Install", path=xpi, temporary=False)
            print(json.dumps(client.call("WebDriver:ExecuteScript", script=ASK, args=[locale, words])["value"]))
        finally:
            browser.terminate()


if __name__ == "__main__":
    main(*sys.argv[1:])
