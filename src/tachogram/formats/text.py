"""Text as people save it: in any encoding, with any line ends."""

import codecs
import unicodedata
from pathlib import Path

from tachogram.errors import TachogramError

MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# What Excel and Notepad write in the main locales, most widespread first.
CODE_PAGES = ("cp1252", "cp1250", "cp1251", "mac_roman", "cp850", "cp1254", "cp1253", "cp932")
CODE_PAGES_ASIAN = ("gb18030", "cp949", "big5")


def marked_encoding(content: bytes) -> str | None:
    """The Unicode encoding that the start of a file is in, or None for a legacy code page."""
    for mark, encoding in MARKS:
        if content.startswith(mark):
            return encoding
    start = content[:4096]
    if start.count(0) > len(start) // 4:
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    text = codecs.getincrementaldecoder("utf-8")("replace").decode(content)
    # Legacy text is almost never valid UTF-8 by chance, so a stray byte does not rule that out.
    invalid = text.count("\ufffd")
    accented = len(text) - len(text.encode("ascii", "ignore")) - invalid if invalid else 0
    return "utf-8" if invalid <= accented / 2 else None


def likely_code_pages(content: bytes) -> list[str]:
    """The legacy code pages that could have written these bytes, likeliest first."""
    from charset_normalizer import from_bytes

    pages = [*CODE_PAGES, *CODE_PAGES_ASIAN]
    sample = b"\n".join([line for line in content.splitlines() if not line.isascii()][:200])
    mess = {
        codecs.lookup(name).name: match.chaos
        for match in from_bytes(sample, cp_isolation=pages, threshold=1.0)
        for name in match.could_be_from_charset
    }
    fitting = [page for page in pages if codecs.lookup(page).name in mess]
    # A few accents say little, so only a clearly tidier reading outranks a more widespread page.
    return [*sorted(fitting, key=lambda page: mess[codecs.lookup(page).name] > 0.15), "latin-1"]


def decode(path: Path, content: bytes, encoding: str | None = None) -> str:
    """The text of a file, composed, with plain spaces and line feeds."""
    encoding = encoding or marked_encoding(content) or likely_code_pages(content)[0]
    text = content.decode(encoding, errors="replace").rstrip("\x1a\0")
    if "\0" in text or sum(c < "\t" or c == "\ufffd" for c in text[:2000]) > 20:
        raise TachogramError(
            f"{path}: not text, nor a format that its name declares. Export it as CSV, or give "
            "it its proper extension (docs/formats.md lists the formats)."
        )
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    if text.isascii():
        return text
    plain = {0xA0: " ", 0x202F: " ", 0x2009: " ", 0x2212: "-", 0xFEFF: None, 0x200B: None}
    return unicodedata.normalize("NFC", text).translate(plain)
