"""A model as one HTML page, or as one LaTeX file."""

from __future__ import annotations

import jinja2
from geminate.generators.documents import diagram
from geminate.generators.documents.boxes import Box
from geminate.generators.documents.contents import Contents
from geminate.generators.documents.latex import LaTeX, escaped
from geminate.generators.documents.mathml import MathML
from geminate.generators.documents.pages import TEMPLATES, render_page
from markupsafe import Markup

_SIZES = {"port": diagram.PORT, "box_height": diagram.BOX_HEIGHT}


def as_html(contents: Contents) -> str:
    def link(box: Box) -> Markup:
        term = contents.terms[box.symbol]
        about = " ".join([term.description or term.kind, f"[{term.unit}]" * bool(term.unit)])
        anchor = Markup('<a class="{}" href="#{}" title="{}">{}</a>')
        return anchor.format(term.kind, term.anchor, about.strip(), box.text)

    return render_page(
        "document.html.jinja",
        title=contents.title,
        about=contents.about,
        document=contents,
        math=MathML(link),
        **_SIZES,
    )


def as_latex(contents: Contents) -> str:
    def link(box: Box) -> str:
        term = contents.terms[box.symbol]
        style = "Unknown" if term.kind == "unknown" else "Name"
        return rf"\{style}{{{term.anchor}}}{{{escaped(box.text)}}}"

    # Jinja's own brackets are too common in TeX.
    environment = jinja2.Environment(
        "<%", "%>", "<<", ">>", "<#", "#>",
        loader=jinja2.FileSystemLoader(TEMPLATES),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )  # fmt: skip
    environment.filters |= {"text": escaped, "math": LaTeX(link)}
    return environment.get_template("document.tex.jinja").render(document=contents, **_SIZES)
