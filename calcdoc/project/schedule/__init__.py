"""A schedule: a table whose rows each become a calculation."""

from calcdoc.project.schedule.table import Schedule, ScheduleFile, ScheduleInput

__all__ = ["Schedule", "ScheduleFile", "ScheduleInput"]
