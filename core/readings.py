"""The readings layer and its rules: flags, and corrections that never apply twice."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from .arrays import Array
from .errors import MagSurveyError
from .language import tr
from .table import Table, factorize, repeated_text, text_column

RAW = "field_nt"
VALUE = "value_nt"
FLAG = "flag"

CORRECTIONS = (
    "diurnal_nt",
    "igrf_nt",
    "level_nt",
    "microlevel_nt",
    "drift_nt",
    "tie_nt",
    "heading_nt",
    "lag_nt",
    "temperature_nt",
    "normal_gradient_nt",
    "range_nt",
    "smooth_nt",
    "regional_nt",
    "stripe_nt",
    "edit_nt",
)
"""Every column that is subtracted from the reading. ``edit_nt`` keeps changes made by hand."""

UNDATED = np.datetime64("1970-01-01", "ms")
"""The day given to times of day that come with no date."""

_TIME_FIELDS = ("time", "datetime", "date_time", "timestamp")
_CORRECTED = "_corrected"
_EDIT_TOLERANCE_NT = 0.01


def is_undated(times: Array) -> Array:
    """Which times are only times of day. Midnights and clock offsets move them by a few days."""
    return np.abs(times - UNDATED) < np.timedelta64(7, "D")


@dataclass(frozen=True, eq=False)
class Readings(Table):
    """A table of magnetic readings, and the column being worked on.

    Any point layer will do. Correcting a foreign layer gives it ``field_nt`` and ``value_nt``.
    Correcting a second channel of ours, say ``top_nt``, leaves those two alone: it writes
    ``top_nt_corrected``, and keeps what it subtracted in ``top_nt_level_nt`` and the like.
    """

    field: str = VALUE

    @classmethod
    def of(cls, table: Table, field: str = VALUE) -> Readings:
        """Take a table as readings of ``field``."""
        return cls(table.columns, table.x, table.y, table.z, table.crs, table.name, field)

    @property
    def values(self) -> Array:
        """The working values; NaN where there is none."""
        return self.numbers(self.field)

    @property
    def time_field(self) -> str | None:
        """The column that holds the date and time, if there is one."""
        names = {name.lower(): name for name, c in self.columns.items() if c.dtype.kind == "M"}
        return next((names[name] for name in _TIME_FIELDS if name in names), None)

    @property
    def times(self) -> Array:
        """UTC times as ``datetime64[ms]``; NaT where unknown."""
        if self.time_field is None:
            return np.full(len(self), np.datetime64("NaT", "ms"))
        return self[self.time_field].astype("M8[ms]", copy=False)

    @property
    def seconds(self) -> Array:
        """The times as seconds since 1970; NaN where unknown."""
        times = self.times
        return np.where(np.isnat(times), np.nan, times.astype(np.int64) / 1e3)

    @property
    def date(self) -> np.datetime64 | None:
        """The day in the middle of the survey, if the readings are dated."""
        times = self.times[:: max(1, len(self) // 10_000)]
        dated = np.sort(times[~np.isnat(times) & ~is_undated(times)])
        return dated[len(dated) // 2].astype("M8[D]") if len(dated) else None

    @property
    def flags(self) -> Array:
        """Each reading's reasons for doubt, joined by commas; "" for a good reading."""
        return self.labels(FLAG) if FLAG in self else repeated_text("", len(self))

    def flagged(self, *reasons: str) -> Array:
        """Which readings carry one of these reasons; with none named, any reason at all."""
        if FLAG not in self:
            return np.zeros(len(self), dtype=bool)
        codes, texts = factorize(self[FLAG])
        found = [set(_reasons(text)) for text in texts]
        return np.array([bool(f & set(reasons) if reasons else f) for f in found], bool)[codes]

    @property
    def good(self) -> Array:
        """Which readings have a value and no flag."""
        return np.isfinite(self.values) & ~self.flagged()

    @property
    def usable(self) -> Array:
        """Which readings are good and have a position: those that are gridded and picked."""
        x_m, y_m = self.positions_m
        return self.good & np.isfinite(x_m) & np.isfinite(y_m)

    def unreadable(self) -> Array:
        """The entries of a text field of values that are neither numbers nor empty."""
        if self[self.field].dtype.kind != "O":
            return text_column([])
        texts = self.take(np.isnan(self.values)).labels(self.field)
        return texts[texts != ""]

    def flag_counts(self) -> dict[str, int]:
        """The number of readings that carry each reason, commonest first."""
        codes, texts = factorize(self.flags)
        counts: dict[str, int] = {}
        for text, count in zip(texts, np.bincount(codes).tolist()):
            for reason in _reasons(text):
                counts[reason] = counts.get(reason, 0) + count
        return dict(sorted(counts.items(), key=lambda item: -item[1]))

    def with_flags(self, **reasons: Array | bool) -> Readings:
        """Set each reason where its mask is true and clear it elsewhere; others are kept."""
        codes, texts = factorize(self.flags)
        for reason, mask in reasons.items():
            others = [[old for old in _reasons(text) if old != reason] for text in texts]
            options = [",".join(kept + extra) for kept in others for extra in ([], [reason])]
            merged, texts = factorize(text_column(options))
            codes = merged[2 * codes + np.asarray(mask, dtype=bool)]
        return self.with_columns(**{FLAG: text_column(texts)[codes]})

    def without(self, correction: str) -> Readings:
        """The readings as if this correction had never been made: estimate it afresh from these."""
        return self._recomputed(correction, None)

    def corrected(self, correction: str, amounts_nt: Array) -> Readings:
        """Subtract ``amounts_nt`` in place of any earlier run. NaN nulls a value: flag it too."""
        return self._recomputed(correction, np.asarray(amounts_nt, dtype=float))

    def _recomputed(self, correction: str, amounts_nt: Array | None) -> Readings:
        if correction not in CORRECTIONS:
            raise KeyError(correction)
        columns, raw, value, prefix = self._channel()
        table = Table(columns)

        def balance() -> Array:
            total = table.numbers(raw).copy()
            for name in CORRECTIONS:
                if prefix + name in columns:
                    total -= table.numbers(prefix + name)
            return total

        # A value changed by hand, or by another program, must survive the sum being redone.
        expected = balance()
        edits = expected - table.numbers(value)
        edited = np.isfinite(expected) & ~(np.abs(edits) <= _EDIT_TOLERANCE_NT)
        if edited.any():
            name = prefix + "edit_nt"
            columns[name] = np.where(edited, edits, 0) + (
                table.numbers(name) if name in table else 0
            )
        if amounts_nt is None:
            columns.pop(prefix + correction, None)
        else:
            columns[prefix + correction] = amounts_nt
        columns[value] = balance()
        columns.setdefault(FLAG, repeated_text("", len(self)))
        return replace(self, columns=columns, field=value)

    def _channel(self) -> tuple[dict[str, Array], str, str, str]:
        """The columns, then the names of the raw column, the working one and the prefix."""
        columns = dict(self.columns)
        if RAW not in columns:
            if self.field != VALUE and VALUE in columns:
                columns["file_" + VALUE] = columns.pop(VALUE)
            # Columns that only share a correction's name were never subtracted by us.
            for name in CORRECTIONS:
                if name in columns:
                    columns["file_" + name] = columns.pop(name)
            columns[RAW] = columns[VALUE] = self.values
            return columns, RAW, VALUE, ""
        if self.field in (RAW, VALUE):
            columns.setdefault(VALUE, self.numbers(RAW))
            return columns, RAW, VALUE, ""
        raw = self.field[: -len(_CORRECTED)] if self.field.endswith(_CORRECTED) else self.field
        columns.setdefault(raw, self.values)
        columns.setdefault(raw + _CORRECTED, self.values)
        return columns, raw, raw + _CORRECTED, raw + "_"

    def require_usable(self, least: int = 1) -> Array:
        """``usable``, or an error that says why there are too few such readings."""
        usable = self.usable
        if usable.sum() < least:
            counts = ", ".join(f"{reason} {n:,}" for reason, n in self.flag_counts().items())
            raise MagSurveyError(
                tr(
                    "{name} has {count} unflagged readings with a position and a value in "
                    "'{field}', and at least {least} are needed. Check the field, the positions "
                    "and the flags ({flags})."
                ).format(
                    name=self.name or tr("The layer"),
                    count=int(usable.sum()),
                    field=self.field,
                    least=least,
                    flags=counts or tr("none"),
                )
            )
        return usable


def _reasons(text: object) -> list[str]:
    return [part.strip() for part in str(text or "").replace(";", ",").split(",") if part.strip()]
