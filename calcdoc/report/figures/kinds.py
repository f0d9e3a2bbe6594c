"""Hands each kind of figure to the module that draws it."""

from calcdoc.record.figures import BeamSketch, Diagrams, Drawing, Figure, Plan, Plot
from calcdoc.report.figures.beam import draw_beam
from calcdoc.report.figures.diagrams import draw_diagrams
from calcdoc.report.figures.drawing import draw_drawing
from calcdoc.report.figures.picture import Picture
from calcdoc.report.figures.plan import draw_plan
from calcdoc.report.figures.plot import draw_plot
from calcdoc.report.figures.svg import to_picture


def draw(figure: Figure) -> Picture:
    match figure:
        case BeamSketch():
            return to_picture(draw_beam(figure), figure.caption)
        case Drawing():
            return to_picture(draw_drawing(figure), figure.caption)
        case Plan():
            return to_picture(draw_plan(figure), figure.caption)
        case Diagrams():
            return draw_diagrams(figure)
        case Plot():
            return draw_plot(figure)
