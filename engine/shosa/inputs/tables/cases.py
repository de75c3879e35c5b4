"""Chooses among the load cases of a table or an export."""

from collections.abc import Sequence
from fnmatch import fnmatchcase

from shosa.errors import listed, quoted, suggestion


def chosen_cases(wanted: Sequence[str], available: Sequence[str]) -> list[str]:
    """The cases that names or patterns pick, each of which must pick one. Raises ValueError otherwise.

    Names may be joined by commas, unless a case has that whole text as its name.
    """
    picked: set[str] = set()
    for text in wanted:
        for name in [text] if text in available else filter(None, map(str.strip, text.split(","))):
            pattern = name.casefold().replace("[", "[[]")
            matches = (
                [name]
                if name in available
                else [case for case in available if fnmatchcase(case.casefold(), pattern)]
            )
            if not matches:
                remedy = f"{suggestion(name, available)} The cases are {listed(available)}."
                raise ValueError(f"there is no load case {quoted(name)}. {remedy.strip()}")
            picked.update(matches)
    if not picked:
        raise ValueError(f"no load case is named. The cases are {listed(available)}.")
    return [case for case in available if case in picked]
