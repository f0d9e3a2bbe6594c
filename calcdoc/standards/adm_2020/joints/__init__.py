"""Chapter J: welds and fasteners."""
