"""Reads a JSON list of bibliographies, and prints the shape and the prose of each."""
import json
import re
import sys

from pybtex.database import parse_string

PROSE = ("title", "note", "abstract")
WORDS = re.compile(r"(\$.*?\$|\\url\{.*?\}|\\[a-z]+|\w*\{\w\}\w*)|[^\W\d]+(?:[ -][^\W\d]+)*")


def shape(value: str) -> str:
    """Leaves out the words of a value, but not its formulas, addresses, commands and guarded letters."""
    return WORDS.sub(lambda match: match[1] or "text", value)


results = []
for source in json.load(sys.stdin):
    data = parse_string(source, "bibtex")
    entries, prose = [data.preamble], []
    for key, entry in data.entries.items():
        fields = {name: shape(value) if name.lower() in PROSE else value for name, value in entry.fields.items()}
        persons = {role: list(map(str, names)) for role, names in entry.persons.items()}
        entries.append([key, entry.type, fields, persons])
        for name in PROSE:
            prose += [match[0] for match in WORDS.finditer(entry.fields.get(name, "")) if not match[1]]
    results.append({"shape": json.dumps(entries), "prose": " ".join(prose)})
json.dump(results, sys.stdout)
