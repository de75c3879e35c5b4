"""Finds the rows that a trace would follow in the same way, so that one trace can serve them all."""

import numpy as np

from shosa.evaluation.frame import Frame
from shosa.evaluation.scope import Scope
from shosa.expression.outcome import FAULTS, Array, Outcome
from shosa.tracing.model import Term
from shosa.tracing.rows import RowTracer

_CELLS_AT_ONCE = 10_000


class PathTracer(RowTracer):
    """Notes every column on which its path depends."""

    def __init__(self, row: int) -> None:
        super().__init__(row)
        self._columns: dict[int, Array] = {}
        self._flags: dict[int, Array] = {}

    def alike(self, frame: Frame, rows: Array, positions: Array) -> Array:
        """Those of the positions in `rows` for which tracing would take the same path."""
        # The columns that were met last go into messages, and tell the most rows apart.
        pending = [(flags, True) for flags in self._flags.values()] + [
            (c, False) for c in self._columns.values()
        ]
        while pending and len(positions) > 1:
            count, compared = max(1, _CELLS_AT_ONCE // len(positions)), np.append(rows[positions], self.row)
            table = np.array(
                [
                    frame.at(c, compared) & FAULTS if flags else frame.at(c, compared)
                    for c, flags in pending[-count:]
                ],
                np.float64,
            )
            own, others = table[:, -1:], table[:, :-1]
            positions = positions[((others == own) | (np.isnan(others) & np.isnan(own))).all(axis=0)]
            del pending[-count:]
        return positions

    def depends_on(self, *columns: Array) -> None:
        for column in columns:
            if column.size > 1:
                self._columns[id(column)] = column

    def depends_on_faults(self, outcome: Outcome) -> None:
        if outcome.flags is not None and outcome.flags.size > 1:
            self._flags[id(outcome.flags)] = outcome.flags

    def new_term(self, scope: Scope, name: str) -> Term:
        self.depends_on_faults(scope.value(name))
        return super().new_term(scope, name)

    def new_truth(self, frame: Frame, outcome: Outcome) -> bool | None:
        truth = super().new_truth(frame, outcome)
        self.depends_on_faults(outcome)
        if truth is not None:
            self.depends_on(outcome.data)
        return truth
