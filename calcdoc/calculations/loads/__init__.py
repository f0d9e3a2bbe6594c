"""The loads of ASCE 7-22 and 7-16: a module for each type, worked from the project's `site`.

Each leaves a `Loads` in its record, which `members/referred.py` puts on a member.
"""
