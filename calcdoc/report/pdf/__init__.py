"""From parts to one PDF.

Each part is laid out by itself, with no title block, sheet number or font in it, so it can be done
in any process and kept in the cache. WeasyPrint then draws the sheet numbers, and joining lays
those and the title block over the parts and adds the fonts, links and bookmarks.
"""
