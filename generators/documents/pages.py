"""The templates of every HTML page, which share one frame and one stylesheet."""

from __future__ import annotations

from functools import cache
from pathlib import Path

import jinja2

TEMPLATES = Path(__file__).with_name("templates")


@cache
def _environment() -> jinja2.Environment:
    return jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )


def render_page(template: str, /, **values: object) -> str:
    """Fill a template that extends `page.html.jinja`. All text is escaped, except `Markup`."""
    return _environment().get_template(template).render(**values)
