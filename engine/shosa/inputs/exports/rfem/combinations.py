"""Picks the strength combinations, by the type of the design situation that each belongs to."""

import re
from dataclasses import dataclass

from shosa.errors import InputError, Place, Problem, listed
from shosa.inputs.exports.common import cases_to_check, some
from shosa.inputs.exports.rfem.folder import COMBINATIONS, FORCES, SITUATIONS, Folder
from shosa.inputs.tables.table import Reading

STRENGTH, SERVICE, OTHER, UNKNOWN = "strength", "service", "other", "unknown"
_PURPOSES = {
    SERVICE: r"\bSLS\b|serviceability",
    OTHER: r"\((?:EQU|FAT)\)|\bfire\b|fatigue",
    STRENGTH: r"\bULS\b|\bLRFD\b",
}


@dataclass(frozen=True)
class Loading:
    """A load combination, or a design situation."""

    purpose: str
    active: bool
    situation: str = ""


def is_envelope(case: str) -> bool:
    return case.startswith(("DS", "RC"))


def cases_of(folder: Folder, reading: Reading) -> list[str]:
    """Raises InputError where the default would leave strength combinations unchecked."""
    situations = _situations(folder)
    combinations = _combinations(folder, situations)
    present, warnings = list(folder.forces), reading.vocabulary.warnings
    place = Place((folder.tables.get(COMBINATIONS) or folder.forces[present[0]]).grid.source)
    strength, absent = _strength_cases(present, situations, combinations)
    loadings = situations | combinations
    purposes = {case: loadings[case].purpose if case in loadings else UNKNOWN for case in present}
    unknown = [case for case in present if purposes[case] == UNKNOWN and not case.startswith("LC")]

    why_none = "the export has no forces for a strength combination"
    if unknown:
        strength = []
        why_none = (
            f'the tables "{COMBINATIONS}" and "{SITUATIONS}" are absent, '
            f"or do not say whether {some(unknown)} should be checked for strength"
        )
    lacking = f"The export has no file of forces for {listed(absent)}, which RFEM lists for strength"
    if absent and strength and not reading.cases:
        message = (
            f't{lacking[1:]}. Add "{absent[0]} ! {FORCES}.csv" and any others, '
            'or go on without them by naming the cases, as in --cases "CO*".'
        )
        raise InputError([Problem(place, message)])
    chosen = cases_to_check(reading, place, present, strength, why_none)
    if absent:
        warnings.append(f"{lacking}. What is absent is not checked.")
    off = [name for name, each in combinations.items() if each.purpose == STRENGTH and not each.active]
    if off := [name for name in off if name not in present]:
        warnings.append(f"Strength combinations that are switched off in RFEM are not checked: {some(off)}.")
    if other := [name for name, each in combinations.items() if each.purpose == OTHER and name not in chosen]:
        warnings.append(f"Combinations for equilibrium, fire or fatigue are not checked: {some(other)}.")
    if light := [case for case in chosen if purposes[case] == SERVICE or case.startswith("LC")]:
        warnings.append(
            f"These cases are checked as chosen, but are not strength combinations: {some(light)}."
        )
    if envelopes := [case for case in chosen if is_envelope(case)]:
        reading.notes.append(
            f"Envelopes ({listed(envelopes)}) are checked with the largest of every force acting together "
            "at each station, and give no moment diagram. The combinations' own files give lower results."
        )
    return chosen


def _strength_cases(
    present: list[str], situations: dict[str, Loading], combinations: dict[str, Loading]
) -> tuple[list[str], list[str]]:
    """Those to check, and those that are absent. A situation's envelope stands in for its absent ones."""
    needed = {name: each for name, each in combinations.items() if each.purpose == STRENGTH}
    absent = {name: each.situation for name, each in needed.items() if each.active and name not in present}
    with_combinations = {each.situation for each in combinations.values()}
    for name, each in situations.items():
        if each.purpose == STRENGTH and each.active and name not in with_combinations:
            absent[name] = name
    standing_in = set(absent.values()).intersection(present)
    strength = [case for case in present if case in needed or case in standing_in]
    return strength, [name for name, situation in absent.items() if situation not in standing_in]


def _purpose(situation_type: str) -> str:
    return next(
        (name for name, words in _PURPOSES.items() if re.search(words, situation_type, re.I)), UNKNOWN
    )


def _situations(folder: Folder) -> dict[str, Loading]:
    if not (sheet := folder.tables.get(SITUATIONS)):
        return {}
    types, active = sheet.texts("Design Situation Type"), sheet.texts("Active")
    return {
        name: Loading(_purpose(types[row]), active[row] != "-")
        for name, row in sheet.numbered("Design Situation Type").items()
    }


def _combinations(folder: Folder, situations: dict[str, Loading]) -> dict[str, Loading]:
    if not (sheet := folder.tables.get(COMBINATIONS)):
        return {}
    assigned, solved = sheet.texts("Design Situation"), sheet.texts("To Solve")
    combinations = {}
    for name, row in sheet.numbered("Design Situation").items():
        # The cell also has the situation's name, but a user can change that, so only its type is trusted.
        number = assigned[row].partition(" ")[0]
        situation = situations.get(number, Loading(UNKNOWN, active=True))
        combinations[name] = Loading(situation.purpose, situation.active and solved[row] != "-", number)
    return combinations
