"""The text of a page or of a PDF."""

import html
import io
import re
import unicodedata

from pypdf import PdfReader


def squeezed(text):
    """Without its spaces, and with mathematical italics as plain letters."""
    return re.sub(r"\s", "", unicodedata.normalize("NFKC", text))


def pdf_text(content):
    return squeezed("".join(page.extract_text() for page in PdfReader(io.BytesIO(content)).pages))


def page_text(page):
    return html.unescape(re.sub(r"<[^>]+>", "", re.sub(r"(?s)<(style|script)>.*?</\1>", "", page)))
