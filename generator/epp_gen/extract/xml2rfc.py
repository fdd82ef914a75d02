"""Lays an xml2rfc source out as Markdown-like lines that keep their numbers in the source."""

import re
from html.entities import html5
from xml.parsers import expat

from epp_gen.extract.transcript import Line
from epp_gen.faults import Fault, Place, fail

_CODE = {"artwork", "sourcecode"}
_INLINE = {"bcp14", "cref", "em", "eref", "iref", "spanx", "strong", "sub", "sup", "tt", "xref"}
_ROOT = re.compile(r"^[ \t]*(?:<\?xml[^<>]*>\s*)?<(?:!DOCTYPE\s+)?rfc[\s>]", re.MULTILINE)


def is_xml2rfc(text: str) -> bool:
    """Whether this is XML with an <rfc> root."""
    return text.lstrip().startswith("<") and bool(_ROOT.search(text))


def lay_out(text: str, file: str) -> tuple[list[Line], list[Fault]]:
    """The document's lines, and a note for each piece of code that it keeps in another file."""
    layout = _Layout(file, skipped_lines=text[: len(text) - len(text.lstrip())].count("\n"))
    try:
        layout.parser.Parse(text.lstrip(), True)
    except expat.ExpatError as error:
        raise fail(
            Place(file, error.lineno + layout.skipped_lines),
            f"the xml2rfc source is not well-formed: {expat.ErrorString(error.code)}",
            "Correct it, or give the document's text form.",
        ) from None
    return layout.front_page() + layout.lines, layout.notes


class _Layout:
    """expat gives a line number for each run of text, and reads no external entity or DTD."""

    def __init__(self, file: str, skipped_lines: int) -> None:
        self.file = file
        self.skipped_lines = skipped_lines
        self.lines: list[Line] = []
        self.notes: list[Fault] = []
        self.open: list[str] = []
        self.text = ""
        self.text_line = 1
        self.root: dict[str, str] = {}
        self.year = ""
        self.figure_name = ""
        self.parser = expat.ParserCreate()
        # Lets &nbsp; and the other entities of the unread DTD pass instead of being errors.
        self.parser.UseForeignDTD(True)
        self.parser.StartElementHandler = self.start
        self.parser.EndElementHandler = self.end
        self.parser.CharacterDataHandler = self.characters
        self.parser.SkippedEntityHandler = self.unknown_entity
        self.parser.ExternalEntityRefHandler = self.external_entity

    @property
    def line(self) -> int:
        return self.parser.CurrentLineNumber + self.skipped_lines

    @property
    def in_code(self) -> bool:
        return not _CODE.isdisjoint(self.open)

    def front_page(self) -> list[Line]:
        """What xml2rfc itself would print from the root's attributes."""
        number = self.root.get("number")
        texts = [f"Request for Comments: {number}" if number else self.root.get("docName", ""), ""]
        if "trust" in self.root.get("ipr", "").lower():
            holder = "IETF Trust and the persons identified as the document authors."
            texts += [f"Copyright (c) {self.year} {holder} All rights reserved.", ""]
        return [Line(1, text) for text in [*texts, "#"]]

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if self.in_code:
            if attributes.get("parse") == "text":
                self.not_read(attributes.get("href", tag))
        elif tag not in _INLINE:
            self.end_paragraph()
            if not self.open:
                self.root = attributes
            elif tag == "date" and self.open == ["rfc", "front"]:
                self.year = attributes.get("year", "")
            elif tag == "figure":
                self.figure_name = attributes.get("title", "")
            elif tag == "section":
                self.add("# " + attributes.get("title", ""))
            elif tag in _CODE:
                self.add("```")
                if re.search(r"\.(xsd|xml|txt)$", attributes.get("src", "")):
                    self.not_read(attributes["src"])
        self.open.append(tag)

    def end(self, tag: str) -> None:
        self.open.pop()
        if self.in_code or tag in _INLINE:
            return
        if tag in _CODE:
            self.end_code_line()
            self.add("```")
            if self.figure_name:
                self.add(f"Figure: {self.figure_name}")
        elif tag == "name" and self.open[-1:] == ["figure"]:
            self.figure_name, self.text = " ".join(self.text.split()), ""
        else:
            self.end_paragraph("# " if tag == "name" else "")
            if tag == "figure":
                self.figure_name = ""

    def characters(self, data: str) -> None:
        first, *others = data.split("\n") if self.in_code else [data]
        if not self.text:
            self.text_line = self.line
        self.text += first
        for text in others:
            self.end_code_line()
            self.text, self.text_line = text, self.text_line + 1

    def unknown_entity(self, name: str, is_parameter: bool) -> None:
        if not is_parameter:
            self.characters(html5.get(f"{name};", f"&{name};"))

    def external_entity(
        self, context: str | None, base: str | None, system: str | None, public: str | None
    ) -> int:
        if self.in_code:
            self.not_read(system or "an external entity")
        return 1

    def not_read(self, source: str) -> None:
        cause = f"this code is kept in {source}, which is not read"
        self.notes.append(Fault(Place(self.file, self.line), cause, "Extract from that file too."))

    def end_code_line(self) -> None:
        self.lines.append(Line(self.text_line, self.text))
        self.text = ""

    def end_paragraph(self, lead: str = "") -> None:
        if self.text.strip():
            # The no-width space keeps prose that opens with "<epp ..." from passing for code.
            self.add((lead or "\u200b") + " ".join(self.text.split()))
        self.text = ""

    def add(self, paragraph: str) -> None:
        self.lines += [Line(self.line, paragraph), Line(self.line, "")]
