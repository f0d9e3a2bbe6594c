"""The package as a Word document, with equations that Word can edit. It needs no Pango.

The parts are the PDF's, filled from the same templates, so the two say the same. Their HTML is then
written as Word's paragraphs and tables. `templates/word/` stands in for those that rely on CSS.
"""

from calcdoc.report.word.build import build_docx

__all__ = ["build_docx"]
