"""Small checks are served in rounds, and each must get what it would have got alone."""

import asyncio
import json
import random

import pytest

from shosa.errors import InputError
from shosa.inputs import sharing
from shosa.inputs.files import InputFile
from shosa.packs.library import library_with
from shosa_service.server import tasks
from shosa_service.server.bench import Bench
from shosa_service.server.flags import CheckFlags
from shosa_service.server.gathering import FULL_ROUND, Gatherer
from shosa_service.server.settings import Limits, Settings
from shosa_service.server.work import Work
from shosa_service.server.workers import Unavailable
from support.api import BEAM, submission
from support.families import PACKS, families

BENCH = Bench(library_with((), tests=False), Limits())


def request(data, **flags):
    return [InputFile("a.json", json.dumps(data).encode())], CheckFlags(**flags)


def alone(files, flags):
    try:
        return tasks.check(BENCH, files, flags, "json", None)
    except InputError as error:
        return error.problems


def together(requests):
    return [getattr(each, "problems", each) for each in tasks.check_together(BENCH, requests)]


@pytest.mark.parametrize("pack_id", PACKS)
def test_a_round_changes_no_byte_of_a_result(pack_id):
    members = families(pack_id, 5, seed=2)
    random.Random(1).shuffle(members)
    requests = [request(submission(member | {"id": "B1"}, pack=pack_id)) for member in members]
    expected = [alone(*each) for each in requests]
    assert all(isinstance(each, bytes) for each in expected)
    assert together(requests) == expected
    assert [each for n in range(0, len(requests), 3) for each in together(requests[n : n + 3])] == expected


def test_options_defaults_warnings_and_errors_stay_with_their_own_request():
    column = {"id": "C1", "section": "HEB 200", "steel": "S355", "L": "4 m", "Nc": "900 kN"}
    table = InputFile("a.csv", b"member,section,steel,L [m],My [kNm]\nT,IPE 200,S235,2,5\n")
    requests = [
        *(request(submission(member)) for member in (BEAM, column, BEAM | {"My": "500 kNm"})),
        request(submission(column), option=["gamma_M1=1.5"]),
        request(submission(column), set=["Lcr_z=9 m"]),
        request(submission(column), pack=["aisc-360"]),
        request(submission(column) | {"defaults": {"Lcr_y": "12 m"}}),
        request(submission(column) | {"packs": [{"id": "en1993-1-1", "options": {"gamma_M1": 2}}]}),
        request(submission(BEAM, column)),
        request(submission(BEAM, BEAM)),
        request(submission(BEAM), option=["="]),
        request(submission(BEAM), ignore_column=["Q"]),
        ([table, *request(submission(column))[0]], CheckFlags(pack=["en1993-1-1"])),
        ([InputFile("a.json", b"{")], CheckFlags()),
    ]
    odd = [BEAM | {"L": 4}, BEAM | {"section": "SHS 100x5"}, column | {"Lcr_z": "8 m"}, BEAM | {"id": " "}, 7]
    for extra in ([], *([request(submission(member))] for member in odd)):
        expected = [alone(*each) for each in requests + extra]
        assert together(requests + extra) == expected
    assert len(set(expected)) == len(expected) - 1  # only the ignored column changes nothing


@pytest.mark.parametrize(
    "written",
    [
        *('"id": 1.50', '"id": null', '"id": true', '"id": NaN', '"id": "梁\u2028"', r'"id": "\ud800"'),
        *(
            '"id": "A", "id": "B"',
            '"id": "A", "<<": {"Lb": "1 m"}',
            '"id": "A",\t"psi_y": 5e-1',
            '"id": "\x7f"',
        ),
        *('"id"\n: "A"', '"id"' + " " * 1100 + ': "A"'),
        '"id": "A", "claims": {"utilisation": ' + "[" * 40 + "]" * 40 + "}",
    ],
)
def test_subtle_json_means_what_it_means_alone(written):
    text = json.dumps(submission()).replace('"id": "B1"', written)
    requests = [request(submission()), ([InputFile("a.json", text.encode())], CheckFlags())]
    assert together(requests) == [alone(*each) for each in requests]


def test_a_solve_that_lacks_input_gives_one_answer_in_any_company():
    lacking = BEAM | {"Mz": "5 kNm", "end_restraint": "cantilever", "Lcr_y": "2 m", "Lcr_z": "2 m"}
    members = lacking, BEAM | {"section": "SHS 200x10 hot"}
    requests = [request(submission(member, pack="nishimura-biaxial")) for member in members]
    results = together(requests)
    assert results == [alone(*each) for each in requests]
    (member,) = json.loads(results[0])["members"]
    assert (member["verdict"], "Needs Lb" in member["unchecked"][0]) == ("incomplete", True)


def test_like_submissions_are_read_as_one(monkeypatch):
    read, original = [], sharing.read_request
    monkeypatch.setattr(sharing, "read_request", lambda own: read.append(1) or original(own))
    monkeypatch.setattr(Bench, "job", None)
    results = together([request(submission(BEAM | {"My": f"{n} kNm"})) for n in (5, 500)])
    assert ([json.loads(each)["verdict"] for each in results], len(read)) == (["pass", "fail"], 1)


def test_a_fault_in_the_program_costs_only_the_request_that_meets_it(monkeypatch):
    def faulty(shares, original=tasks.json_results):
        if any("X" in share.job.parts[0].batch.member_ids for share in shares):
            raise ZeroDivisionError
        return original(shares)

    monkeypatch.setattr(tasks, "json_results", faulty)
    requests = [request(submission(BEAM | {"id": name})) for name in "AXB"]
    first, second, third = together(requests)
    assert (first, type(second), third) == (alone(*requests[0]), ZeroDivisionError, alone(*requests[2]))


def test_each_asker_gets_its_own_answer_whoever_else_fails_or_leaves():
    rounds = []

    async def serve(numbers):
        rounds.append(len(numbers))
        await asyncio.sleep(0)
        return [ValueError(n) if n == 3 else -n for n in numbers]

    async def scenario():
        gatherer = Gatherer(serve)
        asked = [asyncio.ensure_future(gatherer.ask(n)) for n in range(FULL_ROUND + 2)]
        await asyncio.sleep(0)
        asked[1].cancel()
        answers = await asyncio.gather(*asked, return_exceptions=True)
        assert [type(answers[n]) for n in (1, 3)] == [asyncio.CancelledError, ValueError]
        assert [answers[2], *answers[4:]] == [-n for n in (2, *range(4, FULL_ROUND + 2))]
        assert (await gatherer.ask(7), gatherer.held) == (-7, 0)

    asyncio.run(scenario())
    assert rounds == [FULL_ROUND, 2, 1]


def test_a_slow_round_does_not_hold_up_the_next():
    async def scenario():
        began, may_end = asyncio.Event(), asyncio.Event()

        async def serve(names):
            began.set()
            if "slow" in names:
                await may_end.wait()
            return names

        gatherer = Gatherer(serve)
        slow = asyncio.ensure_future(gatherer.ask("slow"))
        await began.wait()
        assert (await asyncio.wait_for(gatherer.ask("quick"), 60), slow.done()) == ("quick", False)
        may_end.set()
        assert await slow == "slow"

    asyncio.run(scenario())


def test_small_checks_are_held_within_the_limit():
    async def scenario():
        asked = (work.check(*request(submission())) for _ in range(5))
        return await asyncio.gather(*asked, return_exceptions=True)

    work = Work(Settings("", workers=0, limits=Limits(small_jobs=3)), BENCH.library)
    assert [type(each) for each in asyncio.run(scenario())] == [bytes] * 3 + [Unavailable] * 2
    work.close()
    assert [type(each) for each in asyncio.run(scenario())] == [Unavailable] * 5
