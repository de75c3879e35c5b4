"""The jobs that run in a worker. Each takes the worker's bench first."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

from shosa.copying import replace
from shosa.inputs.files import InputFile
from shosa.inputs.request import Job, Request
from shosa.inputs.sharing import read_shared
from shosa.together import json_results
from shosa_reports.rendering import Rendering
from shosa_reports.sealing.outcome import Verification
from shosa_service.office.contents import NewRevision, StoredRevision, new_revision
from shosa_service.server.bench import Bench
from shosa_service.server.flags import CheckFlags, Flags, InputFlags, ReportFlags
from shosa_service.server.workers import attempted

SmallCheck = tuple[Sequence[InputFile], InputFlags]
_MOST_MEMBERS_HELD = 200


def check(
    bench: Bench, files: Sequence[InputFile], flags: CheckFlags, format: str, spool: Path | None
) -> bytes | Path:
    return _output(Rendering(bench.run(files, flags), flags.layout(), flags.chosen_detail()), format, spool)


def check_together(bench: Bench, requests: Sequence[SmallCheck]) -> list[bytes | Exception]:
    """The JSON of each, or its own error."""
    outcomes: list[Any] = [attempted(bench.request, *request) for request in requests]
    _advance(outcomes, lambda own: _jobs(bench, own))
    _advance(outcomes, json_results)
    return outcomes


def _jobs(bench: Bench, requests: Sequence[Request]) -> list[Job | Exception]:
    shared = read_shared(requests)
    return [shared.get(n) or attempted(bench.job, request) for n, request in enumerate(requests)]


def _advance(outcomes: list[Any], stage: Callable[[list[Any]], Sequence[Any]]) -> None:
    """Takes all but the errors through a stage. A fault that one meets must not cost the others anything."""
    sound = [number for number, each in enumerate(outcomes) if not isinstance(each, Exception)]
    together = attempted(stage, [outcomes[number] for number in sound])
    for position, number in enumerate(sound):
        if isinstance(together, Exception):
            outcomes[number] = attempted(lambda own: stage([own])[0], outcomes[number])
        else:
            outcomes[number] = together[position]


def render(
    bench: Bench, stored: StoredRevision, flags: ReportFlags, format: str, spool: Path | None
) -> bytes | Path:
    rendering = Rendering(
        stored.run(), flags.layout(), flags.chosen_detail(), endorsements=stored.endorsements
    )
    return _output(rendering, format, spool)


def submit(bench: Bench, files: Sequence[InputFile], flags: InputFlags) -> NewRevision:
    return new_revision(bench.run(files, flags), flags.model_dump(exclude_defaults=True))


def _output(rendering: Rendering, format: str, spool: Path | None) -> bytes | Path:
    """A long JSON is too large to hold, so it goes to the spool."""
    if spool and format == "json" and rendering.run.size > _MOST_MEMBERS_HELD:
        spool.touch(0o600, exist_ok=False)
        with spool.open("wb") as file:
            file.writelines(piece.encode() for piece in rendering.run.json_pieces())
        return spool
    return rendering.content(format)


def review(
    bench: Bench, files: Sequence[InputFile], flags: Flags, format: str, against: Sequence[InputFile]
) -> bytes:
    from shosa.commenting.dossier import Dossier, read_tolerance
    from shosa_service.reviews import ReviewOutputs

    share = read_tolerance(flags.tolerance, "--tolerance")
    run, earlier = bench.run(files, flags), bench.run(against, flags) if against else None
    layout = replace(flags.layout(), informative_steps=False)
    return ReviewOutputs(Dossier(run, bench.library, share, earlier), layout, flags.chosen_detail()).content(
        format
    )


def verify(bench: Bench, report: InputFile, certificates: Mapping[str, bytes]) -> Verification:
    from shosa_service.verification import verify_report

    return verify_report(report.content, bench.library, certificates, report.source)
