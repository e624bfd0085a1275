"""Keep the Japanese catalogue in step with the source.

scripts/translations.py                  update the .ts file and compile the .qm file
scripts/translations.py --missing        print what is untranslated, as JSON: {"English": ""}
scripts/translations.py --merge FILE     take translations from such a JSON file, then update and compile
"""

import argparse
import ast
import json
import re
import subprocess
import sys
import sysconfig
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from string import Formatter
from xml.etree import ElementTree

import jinja2
from jinja2 import nodes

ROOT = Path(__file__).resolve().parent.parent
CATALOGUE = ROOT / "resources" / "translations" / "quakeroad_ja.ts"
CONTEXT = "QuakeRoad"  # as in gui/language
_PACKAGES = ("analysis", "cli", "gui", "projects", "resources")
_WRAPPERS = ("tr", "mark")


def source_strings() -> list[str]:
    return sorted({*_in_code(), *_in_templates(), *_in_examples()} - {""})


def _in_code() -> Iterator[str]:
    for package in _PACKAGES:
        for path in (ROOT / package).rglob("*.py"):
            for node in ast.walk(ast.parse(path.read_bytes(), path)):
                match node:
                    case ast.Call(ast.Name(name) | ast.Attribute(attr=name), [ast.Constant(str(text)), *_]):
                        if name in _WRAPPERS:
                            yield text


def _in_templates() -> Iterator[str]:
    for path in (ROOT / "resources" / "templates").glob("*.html"):
        for call in jinja2.Environment().parse(path.read_text(encoding="utf-8")).find_all(nodes.Call):
            match call:
                case nodes.Call(node=nodes.Name(name="tr"), args=[nodes.Const(value=str(text)), *_]):
                    yield text


def _in_examples() -> Iterator[str]:
    for path in (ROOT / "projects" / "examples").glob("*.qroad"):
        project = json.loads(path.read_bytes())
        yield project.get("name", "")
        yield project.get("description", "")
        for drill in project.get("drills", []):
            yield drill["name"]
            yield drill.get("briefing", "")
            yield from (surprise.get("message", "") for surprise in drill.get("surprises", []))


def read_catalogue() -> dict[str, str]:
    """English to Japanese, which is empty where there is none yet."""
    if not CATALOGUE.exists():
        return {}
    messages = ElementTree.parse(CATALOGUE).iter("message")
    return {message.findtext("source", ""): message.findtext("translation", "") for message in messages}


def write_catalogue(translations: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language="ja", sourcelanguage="en_GB")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for english, japanese in sorted(translations.items()):
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = english
        ElementTree.SubElement(message, "translation", {} if japanese else {"type": "unfinished"}).text = japanese
    ElementTree.indent(root, space="")
    text = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n' + ElementTree.tostring(root, "unicode") + "\n"
    CATALOGUE.parent.mkdir(exist_ok=True)
    CATALOGUE.write_text(text, encoding="utf-8", newline="\n")


def compile_catalogue() -> None:
    lrelease = Path(sysconfig.get_path("scripts")) / "pyside6-lrelease"
    subprocess.run([lrelease, "-silent", CATALOGUE, "-qm", CATALOGUE.with_suffix(".qm")], check=True)


def fits(english: str, japanese: str) -> bool:
    """Whether both have the same placeholders with the same formats, the same tags and the same file patterns."""
    try:
        return _fixed_parts(english) == _fixed_parts(japanese)
    except ValueError:  # an unmatched brace
        return False


def _fixed_parts(text: str) -> tuple[set[object], Counter[str]]:
    fields: set[object] = {field[1:] for field in Formatter().parse(text) if field[1] is not None}
    return fields, Counter(re.findall(r"</?[a-z]+\b|\*\.[a-z0-9]+|;;", text))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    choice = parser.add_mutually_exclusive_group()
    choice.add_argument("--missing", action="store_true")
    choice.add_argument("--merge", type=Path, metavar="FILE")
    arguments = parser.parse_args()

    known = read_catalogue()
    translations = {english: known.get(english, "") for english in source_strings()}
    if arguments.missing:
        missing = {english: "" for english, japanese in translations.items() if not japanese}
        sys.stdout.buffer.write(json.dumps(missing, ensure_ascii=False, indent=1).encode() + b"\n")
        return 0
    refused = 0
    for english, japanese in (json.loads(arguments.merge.read_bytes()) if arguments.merge else {}).items():
        if english not in translations:
            print(f"Not in the source, so left out: {english!r}", file=sys.stderr)
        elif japanese and not fits(english, japanese):
            print(f"Placeholders, tags or file patterns differ, so left out: {english!r}", file=sys.stderr)
            refused += 1
        elif japanese:
            translations[english] = japanese
    write_catalogue(translations)
    compile_catalogue()
    print(f"{len(translations):,} strings, {sum(not text for text in translations.values()):,} untranslated")
    return 1 if refused else 0


if __name__ == "__main__":
    sys.exit(main())
