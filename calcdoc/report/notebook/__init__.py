"""The calculations as a Jupyter notebook of `%%render` cells, on handcalcs and pint alone."""

from calcdoc.report.notebook.cells import build_notebook

__all__ = ["build_notebook"]
