"""What a truss and a frame share: members that run between named joints in one plane.

inputs, layout    the joints, and the members in groups
loads             where each load stands
analysis          what a type's analysis must give
sizing, groups    the choice of each group's section, and its checks
figures           the joints and supports
"""
