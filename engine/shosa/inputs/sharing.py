"""Reads one-member submissions that differ only in their member as one, which is several times as quick."""

from collections.abc import Hashable, Sequence
from contextlib import suppress

from shosa.copying import replace
from shosa.documents import Document, parse_document
from shosa.errors import InputError
from shosa.inputs.files import InputFile
from shosa.inputs.request import Job, Part, Request, read_request


def read_shared(requests: Sequence[Request]) -> dict[int, Job]:
    """The jobs of some of the requests, by position. The others, and any with a fault, must be read alone."""
    alike: dict[Hashable, dict[int, Document]] = {}
    for number, request in enumerate(requests):
        if document := _lone_member(request):
            rest = {key: value for key, value in document.data.items() if key != "members"}
            flags = request.packs, request.options, request.filled, request.cases, request.reads_paths
            alike.setdefault((request.library, document.source, repr((rest, flags))), {})[number] = document
    jobs: dict[int, Job] = {}
    for documents in (each for each in alike.values() if len(each) > 1):
        if job := _read_as_one(requests[min(documents)], list(documents.values())):
            jobs |= {number: _share(job, own, requests[number]) for own, number in enumerate(documents)}
    return jobs


def _lone_member(request: Request) -> Document | None:
    match request.sources:
        case [InputFile() as file] if not file.is_table and file.suffix != ".zip":
            with suppress(InputError):
                match document := parse_document(file.content, file.source):
                    case Document(data={"members": [_]}, problems=()):
                        return document
    return None


def _read_as_one(request: Request, documents: Sequence[Document]) -> Job | None:
    """None where a message would have to be traced back to its submission."""
    data = documents[0].data | {"members": [document.data["members"][0] for document in documents]}
    try:
        job = read_request(
            replace(request, sources=[Document(documents[0].source, data)], ids_may_repeat=True)
        )
    except InputError:
        return None
    return None if job.warnings or job.parts[0].batch.has_stations else job


def _share(job: Job, member: int, request: Request) -> Job:
    (whole,), (file,) = job.parts, request.sources
    groups = {0: whole.groups[member]} if member in whole.groups else {}
    part = Part(whole.batch.members(slice(member, member + 1)), whole.choices, groups)
    return Job((part,), job.project, (file.name,), (), (), (file,))
