"""The one family of errors that MagSurvey raises."""

from __future__ import annotations


class MagSurveyError(Exception):
    """A problem the user can act on. The message names the cause and what to do about it."""


class Cancelled(MagSurveyError):
    """The user stopped the work."""
