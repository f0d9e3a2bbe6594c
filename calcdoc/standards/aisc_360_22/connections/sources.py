"""The publications that connections cite besides the Specification."""

from calcdoc.record import Source

_SECOND_HAND = "Taken from published examples and secondary sources, not from its own text."
_ONE = "No second source or published example confirms them. Confirm them against the original."

MANUAL = Source("AISC Manual", "AISC Steel Construction Manual, 16th edition", _SECOND_HAND)
GUIDE = Source("AISC DG 1", "AISC Design Guide 1, on column bases", _SECOND_HAND).cite()
ACI = Source(
    "ACI 318-19", "ACI 318-19, Building Code Requirements for Structural Concrete", _SECOND_HAND
)
MANUAL_ONE = Source("AISC Manual†", "Rules of the AISC Manual taken from one source", _ONE)
GUIDE_ONE = Source("AISC DG 1†", "Rules of AISC Design Guide 1 taken from one source", _ONE)
ACI_ONE = Source("ACI 318-19†", "Clauses of ACI 318-19 taken from one source", _ONE)
