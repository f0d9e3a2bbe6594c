"""AISI S100-16, cold-formed steel members, by ASD or LRFD."""
