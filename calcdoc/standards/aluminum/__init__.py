"""What the aluminum standards share: geometry, alloy names, and the formulas that agree."""
