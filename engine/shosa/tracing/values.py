"""The values that a clause used on many rows, read column by column along the paths that the rows take."""

import numpy as np

from shosa.evaluation.frame import Frame
from shosa.evaluation.scope import Scope
from shosa.expression.outcome import Array
from shosa.packs.pack import Clause
from shosa.results import Fields, Value
from shosa.tracing.paths import Entry, Walk, path_of
from shosa.tracing.records import ValueForm
from shosa.tracing.terms import behind_origins

Values = dict[str, Value | Fields]
_Column = list[Value | Fields]


class ValueReader:
    """For one evaluation. Clauses that are asked for the same rows share their common values."""

    def __init__(self, form: ValueForm) -> None:
        self.form = form
        self._origins: dict[Frame, dict[str, Array]] = {}
        self._rows = b""
        self._columns: dict[tuple[Scope, str, str], _Column] = {}  # at those rows

    def read(self, scope: Scope, clause: Clause, rows: Array) -> list[tuple[Values, bool]]:
        """For each of these rows of the scope's frame, its values, and whether it has a caution."""
        frame = scope.frame
        if frame not in self._origins:
            self._origins[frame] = behind_origins(frame)
        origins, pending = self._origins[frame], np.ones(len(rows), bool)
        found: dict[int, tuple[Values, bool]] = {}
        for position, row in enumerate(rows.tolist()):
            if position in found:
                continue
            own = frozenset(
                [(name, code) for name, c in origins.items() if (code := float(frame.at(c, row)))]
            )
            path, walk = path_of(scope, clause, row, own)
            for column in origins.values():
                walk.likeness.add(column)
            alike = walk.likeness.among(rows, np.flatnonzero(pending))
            pending[alike] = False
            columns = self._read(walk, path.entries, rows[alike])
            for other, *values in zip(alike.tolist(), *columns, strict=True):
                found[other] = dict(zip(path.entries, values, strict=True)), path.cautioned
        return [found[position] for position in range(len(rows))]

    def _read(self, walk: Walk, entries: dict[str, Entry], rows: Array) -> list[_Column]:
        if rows.tobytes() != self._rows:
            self._rows, self._columns = rows.tobytes(), {}
        columns = []
        for entry in entries.values():
            scope = walk.scopes[entry.scope]
            if (column := self._columns.get(key := (scope, entry.name, entry.origin))) is None:
                column = self._columns[key] = self._column(scope, entry, rows)
            columns.append(column)
        return columns

    def _column(self, scope: Scope, entry: Entry, rows: Array) -> _Column:
        record = self.form(entry.dimension, entry.origin)
        if entry.fixed is not None:
            return [record(entry.fixed)] * len(rows)
        numbers = scope.value(entry.name).data
        if numbers.size == 1:
            return [record(float(numbers.item()) + 0.0)] * len(rows)
        return list(map(record, (scope.frame.at(numbers, rows) + 0.0).tolist()))
