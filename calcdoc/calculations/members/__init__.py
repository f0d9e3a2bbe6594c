"""The one path from loads to checks, which every type of member takes.

    loads, carried    the typed loads and carried reactions, by case
    states            each combination, with its live load in each pattern
    restraint         the lengths between braces
    demands           the forces to check, at each place in each state
    limit_states      the standard's checks, and the cases that govern them
    reactions         what is passed on

A type adds its geometry, and an analysis of each `Part` of the load alone.
"""
