"""Draws the record's figures as SVG.

Plots and diagrams are drawn on matplotlib's Axes. The dimensioned sketches, which have no axes,
use its paths, transforms and font metrics, and are written out by `svg`.
"""

from calcdoc.record.figures import Figure
from calcdoc.report.figures.picture import Picture

__all__ = ["Picture", "render"]


def render(figure: Figure) -> Picture:
    """Draw a figure, without its caption. The same figure always gives the same bytes."""
    from calcdoc.report.figures.kinds import draw  # Imports matplotlib, which is slow.

    return draw(figure)
