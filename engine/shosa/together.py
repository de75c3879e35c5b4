"""The results of many small jobs. Evaluating fifty members costs little more than one, so they share it."""

from collections.abc import Hashable, Sequence
from itertools import islice

from shosa.evaluation.assessment import VERDICTS, assess
from shosa.evaluation.merging import merged
from shosa.inputs.request import Part
from shosa.inputs.sharing import Share
from shosa.packs.selection import Choice
from shosa.results import Fields, PlainValue, json_of
from shosa.running import choices_of, result_fields
from shosa.tracing.checks import recorded_members
from shosa.tracing.records import pack_record, pack_trace
from shosa.units.systems import SI


def json_results(shares: Sequence[Share]) -> list[bytes]:
    """Each is the JSON that its members give alone."""
    alike: dict[Hashable, list[Part]] = {}
    for part in {id(part): part for share in shares for part in share.job.parts}.values():
        alike.setdefault((part.batch.has_stations, *map(_identity, part.choices)), []).append(part)
    members: dict[int, list[Fields]] = {}
    packs: dict[Hashable, Fields] = {}
    for parts in alike.values():
        assessment = assess(merged([part.batch for part in parts]), parts[0].choices)
        records = (record for _, record in recorded_members(assessment, SI, PlainValue))
        members |= {id(part): list(islice(records, part.batch.size)) for part in parts}
        packs |= {_identity(each): pack_record(pack_trace(each)).model_dump() for each in assessment.choices}
    results = []
    for job, number in shares:
        own = [member for part in job.parts for member in members[id(part)]]
        own = own if number is None else [own[number]]
        verdict = max((member["verdict"] for member in own), key=VERDICTS.index)
        fields = result_fields(job, verdict, (packs[_identity(each)] for each in choices_of(job)), own)
        results.append(json_of(fields) + b"\n")
    return results


def _identity(choice: Choice) -> Hashable:
    return choice.pack, *choice.chosen.items()
