"""The values that a clause used on many rows. It is traced once for each path that they take."""

from collections.abc import Callable, Iterable

import numpy as np

from shosa.evaluation.frame import Frame
from shosa.evaluation.scope import Scope
from shosa.expression.outcome import Array
from shosa.packs.pack import Clause
from shosa.results import Fields, Scalar, Value
from shosa.tracing.clauses import Standing, trace_clause
from shosa.tracing.model import ClauseTrace, Formula, Message, Term
from shosa.tracing.paths import PathTracer
from shosa.tracing.reasons import Parts
from shosa.tracing.records import ValueForm, recorded_terms
from shosa.tracing.terms import behind_origins

Values = dict[str, Value | Fields]
_MOST_TRACERS = 50


class ValueReader:
    """For one evaluation. It keeps its last tracers, as the clauses of a member share their steps."""

    def __init__(self, form: ValueForm) -> None:
        self.form = form
        self._tracers: dict[tuple[Frame, int], _ValueTracer] = {}
        self._origins: dict[Frame, list[Array]] = {}

    def read(self, scope: Scope, clause: Clause, rows: Array) -> list[tuple[Values, bool]]:
        """For each of these rows of the scope's frame, its values, and whether it has a caution."""
        found: list[tuple[Values, bool]] = [({}, False)] * len(rows)
        pending = np.ones(len(rows), bool)
        for position, row in enumerate(rows.tolist()):
            if pending[position]:
                tracer = self._tracer(scope.frame, row)
                trace = trace_clause(tracer, scope, clause, Standing("pass", None))
                alike = tracer.alike(scope.frame, rows, np.flatnonzero(pending))
                each = tracer.values_at(scope.frame, trace, rows[alike], self.form)
                for other, values in zip(alike.tolist(), each, strict=True):
                    found[other] = values, bool(trace.cautions)
                pending[alike] = False
        return found

    def _tracer(self, frame: Frame, row: int) -> "_ValueTracer":
        if (frame, row) not in self._tracers:
            if len(self._tracers) >= _MOST_TRACERS:
                self._tracers.clear()
            if frame not in self._origins:
                self._origins[frame] = behind_origins(frame)
            tracer = self._tracers[frame, row] = _ValueTracer(row)
            tracer.depends_on(*self._origins[frame])
        return self._tracers[frame, row]


class _ValueTracer(PathTracer):
    """Rows on its path differ only in their numbers. It words no messages."""

    def __init__(self, row: int) -> None:
        super().__init__(row)
        self._numbers: dict[int, Array] = {}  # the column of each term that has one, by the term's id
        self._rows: Array = ()
        self._values: dict[int, list[Value | Fields]] = {}  # at those rows

    def new_term(self, scope: Scope, name: str) -> Term:
        term, column = super().new_term(scope, name), scope.value(name).data
        if isinstance(term.value, float) and column.size > 1:
            self._numbers[id(term)] = column
        elif term.value is not None:
            self.depends_on(column)
        return term

    def with_value_of(self, term: Term, source: Term) -> Term:
        changed = super().with_value_of(term, source)
        if id(source) in self._numbers:
            self._numbers[id(changed)] = self._numbers[id(source)]
        return changed

    def explained(self, formula: Formula, because: str) -> Message:
        return Message((because,))

    def listed(self, terms: Iterable[Term]) -> Parts:
        return []

    def values_at(self, frame: Frame, trace: ClauseTrace, rows: Array, form: ValueForm) -> list[Values]:
        """Clauses that are asked for the same rows share the values that they have in common."""
        terms = recorded_terms(trace)
        if not np.array_equal(rows, self._rows):
            self._rows, self._values = rows, {}
        for term in terms.values():
            if id(term) not in self._values:
                self._values[id(term)] = self._along(frame, term, rows, form(term.dimension, term.origin))
        columns = [self._values[id(term)] for term in terms.values()]
        by_row = zip(*columns, strict=True) if columns else [()] * len(rows)
        return [dict(zip(terms, values, strict=True)) for values in by_row]

    def _along(
        self, frame: Frame, term: Term, rows: Array, record: Callable[[Scalar], Value | Fields]
    ) -> list[Value | Fields]:
        assert term.value is not None
        if (numbers := self._numbers.get(id(term))) is not None:
            return list(map(record, (frame.at(numbers, rows) + 0.0).tolist()))
        return [record(term.value + 0.0 if isinstance(term.value, float) else term.value)] * len(rows)
