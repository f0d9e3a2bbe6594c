"""`greatest:` finds the largest value of one input that passes, under any standard.

inputs      the key
variables   what a name such as `span` or `spacing` changes in an entry
edits       how an entry is changed
question    one search, with any other inputs changed
scale       the round values that may be tried
search      which of them are tried
answer      the calculation at the answer, and what is printed of the search
table       the same question over rows and columns
"""
