"""What the readers of exports share: sections, the choice of cases, and rows of forces."""

from collections.abc import Iterable, Mapping, Sequence

import numpy as np
import polars as pl

from shosa.errors import Place, Problem, either, listed
from shosa.inputs.entries import Columns
from shosa.inputs.tables.cases import chosen_cases
from shosa.inputs.tables.table import Labels, Reading
from shosa.sections.catalogue import find_section
from shosa.sections.geometry import geometry_faults, section_from_dimensions
from shosa.sections.section import Section

BENDING_SHEAR_TORQUE = ("My", "Mz", "Vz", "Vy", "T")
RESTRAINT_NOTE = (
    "The export does not give lateral restraints or the height of loads. "
    "Give Lb and zg in a member table where their defaults do not hold."
)
_MOST_NAMED = 5


def some(names: Sequence[str]) -> str:
    """The first few names and a count of the rest."""
    more = [f"{len(names) - _MOST_NAMED} more"] * (len(names) > _MOST_NAMED)
    return either([*names[:_MOST_NAMED], *more], "and")


def unsupported_section(name: str, cause: str, *, can_be_mapped: bool = True) -> Section:
    """`cause` ends the sentence `The section NAME …`, as in `is an angle, which cannot be checked`."""
    remedy = (
        f' To check it, add a member table with a row whose member is "section {name}" '
        "and whose section is a catalogue name."
    )
    return Section.unsupported(name, f"The section {name} {cause}.{remedy * can_be_mapped}")


def catalogue_section(name: str) -> Section | None:
    try:
        return find_section(name)
    except ValueError:
        return None


def measured_section(name: str, shape: str, dimensions: Mapping[str, float]) -> Section:
    """A section from its dimensions in mm, or an unsupported one if they are blank or impossible."""
    if not np.isfinite(list(dimensions.values())).all():
        return unsupported_section(name, "is not in the catalogue, and the export lacks its dimensions")
    if faults := geometry_faults(shape, dimensions):
        return unsupported_section(name, f"has impossible dimensions ({faults[0][1].rstrip('.')})")
    return section_from_dimensions(shape, dimensions)


def section_groups(member_ids: Iterable[str], section_names: Iterable[str | None]) -> dict[str, list[str]]:
    """The members of each section, under `section NAME`, and the bare name if no member has it."""
    pairs = list(zip(member_ids, section_names, strict=True))
    by_name: dict[str, list[str]] = {}
    for member, name in pairs:
        if name:
            by_name.setdefault(name, []).append(member)
    taken = {member.casefold() for member, _ in pairs}
    bare = {name: members for name, members in by_name.items() if name.casefold() not in taken}
    return bare | {f"section {name}": members for name, members in by_name.items()}


def cases_to_check(
    reading: Reading, place: Place, available: Sequence[str], strength: Sequence[str], why_none: str
) -> list[str]:
    """The user's choice among `available`, or else `strength`. Empty only after reporting a problem.

    `why_none` says why `strength` is empty, as in `the export has no load combinations`.
    """
    try:
        chosen = chosen_cases(reading.cases, available) if reading.cases else list(strength)
    except ValueError as error:
        reading.vocabulary.problems.append(Problem(place, str(error)))
        return []
    if not chosen:
        message = (
            f"{why_none}. Its cases are {listed(available)}. "
            'Choose those that hold design forces, with --cases "NAME,NAME" (* matches any text).'
        )
        reading.vocabulary.problems.append(Problem(place, message))
        return []
    used = set(chosen)
    left_out = [case for case in available if case not in used]
    how = "as chosen" if reading.cases else "the strength combinations"
    reading.notes.append(
        f"Cases checked ({how}): {listed(chosen)}." + f" Left out: {listed(left_out)}." * bool(left_out)
    )
    return chosen


def labels_of(texts: pl.Series) -> Labels:
    """For a column of texts without nulls."""
    names = texts.unique(maintain_order=True)
    codes = texts.cast(pl.Enum(names)).to_physical().to_numpy().astype(np.int32)
    return Labels(codes, np.array(names.to_list(), object))


def envelope_rows(rows: pl.DataFrame) -> pl.DataFrame:
    """Max and Min rows as the largest magnitudes at each station, with the greatest N of each sign.

    `rows` has member, case, x, N (tension positive) and the other actions; further columns keep a station's
    first value. A member with both signs of N gets two cases, `NAME (compression)` and `NAME (tension)`.
    """
    keys, force = ["member", "case", "x"], pl.col("N")
    actions = [name for name in BENDING_SHEAR_TORQUE if name in rows.columns]
    stations = rows.group_by(keys, maintain_order=True).agg(
        pl.exclude(*keys, *actions, "N").first(),
        *(pl.col(name).abs().nan_max() for name in actions),
        _pushed=(-force).nan_max().clip(lower_bound=0),
        _pulled=force.nan_max().clip(lower_bound=0),
    )
    pushed, pulled = ((pl.col(side).max() > 0).over("member", "case") for side in ("_pushed", "_pulled"))
    stations = stations.with_columns(_both=pushed & pulled, _only_pulled=pulled & ~pushed)

    def named(side: str) -> pl.Expr:
        return pl.when("_both").then(pl.col("case") + f" ({side})").otherwise("case")

    sides = [
        stations.filter(~pl.col("_only_pulled")).with_columns(
            N=-pl.col("_pushed"), case=named("compression")
        ),
        stations.filter(pl.col("_both") | pl.col("_only_pulled")).with_columns(
            N="_pulled", case=named("tension")
        ),
    ]
    return pl.concat(sides).select(rows.columns).with_columns(envelope=pl.lit(1.0))


def force_columns(rows: pl.DataFrame) -> Columns:
    """The columns of a table of forces, from x, N (tension positive), the other actions and envelope."""
    columns = {
        name: rows[name].cast(pl.Float64).to_numpy()
        for name in ("x", *BENDING_SHEAR_TORQUE, "envelope")
        if name in rows.columns
    }
    force = rows["N"].to_numpy()
    return columns | {"Nc": np.maximum(-force, 0) + 0.0, "Nt": np.maximum(force, 0) + 0.0}
