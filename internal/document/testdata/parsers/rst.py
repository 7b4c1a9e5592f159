"""Reads a JSON list of reStructuredText documents, and prints the shape and the prose of each."""
import json
import sys
from typing import Any

from docutils import frontend, nodes, utils
from docutils.parsers.rst import Parser

CODE = (nodes.literal, nodes.literal_block, nodes.doctest_block, nodes.math, nodes.math_block, nodes.comment,
        nodes.raw, nodes.label, nodes.option_group,
        nodes.citation_reference, nodes.footnote_reference, nodes.substitution_reference)


def is_remark(node: Any) -> bool:
    return isinstance(node, nodes.system_message) and "Duplicate implicit" in node.astext()


def shape(node: Any, prose: list[str]) -> Any:
    if isinstance(node, nodes.Text):
        if node != node.parent.get("refuri"):
            prose.append(str(node))
        return "text"
    if isinstance(node, nodes.system_message):
        return ["message", node["level"]]
    if isinstance(node, CODE):
        return [node.tagname, node.astext()]
    # The name of a section follows its title, and that of an anonymous link its text.
    keys = ["refname", "refuri", "uri", "classes", "colwidth", "morecols", "morerows"]
    if isinstance(node, (nodes.target, nodes.substitution_definition)):
        keys.append("names")
    attributes = [] if isinstance(node, nodes.admonition) else [node.get(key) for key in keys]
    # Two titles that come to be spelt alike draw a remark, which is no fault.
    children = [child for child in node.children if not is_remark(child)]
    return [node.tagname, attributes, [shape(child, prose) for child in children]]


settings = frontend.get_default_settings(Parser)
settings.report_level = settings.halt_level = 5
settings.syntax_highlight = "none"
settings.file_insertion_enabled = False
results = []
for source in json.load(sys.stdin):
    document = utils.new_document("", settings)
    Parser().parse(source, document)
    words: list[str] = []
    results.append({"shape": json.dumps(shape(document, words)), "prose": " ".join(words)})
json.dump(results, sys.stdout)
