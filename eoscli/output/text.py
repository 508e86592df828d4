"""Keeps users' text as text in every output."""

_SPREADSHEET_TRIGGERS = ("=", "+", "-", "@")


def printable(text: str) -> str:
    """Control and direction codes spelt out, so that they cannot act on a terminal or break a line."""
    return text if text.isprintable() else "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def delimited_cell(text: str, separator: str) -> str:
    text = printable(text)
    if text.lstrip().startswith(_SPREADSHEET_TRIGGERS):
        text = "'" + text
    # A spreadsheet set up for decimal commas splits at semicolons, where a formula could start.
    if separator in text or '"' in text or ";" in text:
        return '"' + text.replace('"', '""') + '"'
    return text
