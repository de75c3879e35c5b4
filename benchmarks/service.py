"""The service on loopback: under load, against /healthz, and killed during writes."""

import asyncio
import contextlib
import itertools
import json
import random
import re
import subprocess
import sys
import tempfile
import threading
import time
from collections import Counter
from pathlib import Path
from statistics import mean, median

from measuring import SHOSA, report

CLIENTS, KILLS = 32, 20
NUMBERS = itertools.count()
HEALTH = ("GET", "/healthz")
NEW_PROJECT = ("POST", "/v1/projects", b'{"name": "Benchmark"}')


def beam(pack="en1993-1-1"):
    """A different one each time."""
    n = next(NUMBERS)
    member = {"id": f"B{n}", "section": f"IPE {(270, 300, 330, 360, 400)[n % 5]}", "steel": "S355"}
    member |= {"L": f"{3000 + n % 4001} mm", "My": f"{20 + n / 1000} kNm"}
    return json.dumps({"packs": [pack], "members": [member]}).encode()


@contextlib.contextmanager
def server(database):
    command = [*SHOSA, "serve", "--port", "0", "--db", database]
    process = subprocess.Popen(command, stderr=subprocess.PIPE, text=True)
    try:
        port = int(re.search(r":(\d+) ", process.stderr.readline())[1])
        threading.Thread(target=sys.stderr.writelines, args=[process.stderr], daemon=True).start()
        yield process, port
    finally:
        process.terminate()
        process.wait()


@contextlib.asynccontextmanager
async def connection(port):
    """A bare client. A library's would cost more than /healthz does, and so flatter the ratio."""
    reader, writer = await asyncio.open_connection("127.0.0.1", port)

    async def send(method, path, body=b""):
        fields = f"Host: 127.0.0.1\r\nContent-Type: application/json\r\nContent-Length: {len(body)}"
        writer.write(f"{method} {path} HTTP/1.1\r\n{fields}\r\n\r\n".encode() + body)
        head = await reader.readuntil(b"\r\n\r\n")
        return int(head[9:12]), await reader.readexactly(int(re.search(rb"content-length: (\d+)", head)[1]))

    with contextlib.closing(writer):
        yield send


async def load(port, seconds, next_request):
    """The count of each status, and the answers a second."""
    statuses, start = Counter(), time.perf_counter()

    async def client():
        async with connection(port) as send:
            while time.perf_counter() - start < seconds:
                statuses[(await send(*next_request()))[0]] += 1

    await asyncio.gather(*(client() for _ in range(CLIENTS)))
    return statuses, statuses.total() / (time.perf_counter() - start)


async def under_load(port):
    async with connection(port) as send:
        await send(*NEW_PROJECT)
        await send("POST", "/v1/projects/1/submissions", beam())
    revision, dice = "/v1/submissions/1/revisions/1", random.Random(1)

    def mixed():
        return dice.choice(
            [
                *[("POST", "/v1/check", beam())] * 8,
                ("POST", "/v1/review", beam()),
                ("POST", "/v1/projects/1/submissions", beam()),
                ("POST", f"{revision}/comments", b'{"text": "A remark"}'),
                ("GET", "/v1/projects/1/submissions"),
                ("GET", f"{revision}/members"),
                ("GET", f"{revision}/report?format=pdf"),
                HEALTH,
            ]
        )

    statuses, _ = await load(port, 60, mixed)
    failed = statuses.total() - statuses[200] - statuses[201]
    return report(f"Failures among {statuses.total():,} requests of {CLIENTS} clients in a minute", failed, 0)


async def against_health(port):
    """Each second of checks is set against the seconds of /healthz around it, as a machine's speed drifts."""

    async def rate_of(next_request):
        statuses, rate = await load(port, 1, next_request)
        if statuses.keys() != {200}:
            raise SystemExit(f"{next_request()[1]} gave {dict(statuses)}")
        return rate

    met = []
    for pack in ("aoshima-ltb", "en1993-1-1"):

        def check(pack=pack):
            return "POST", "/v1/check", beam(pack)

        await rate_of(check)  # the workers compile the pack
        rates = [await rate_of(check if turn % 2 else lambda: HEALTH) for turn in range(31)]
        health, checks = rates[::2], rates[1::2]
        print(f"Answers a second: /healthz {median(health):,.0f}, {pack} {median(checks):,.0f}")
        ratio = median(own / mean(health[n : n + 2]) for n, own in enumerate(checks))
        met.append(report(f"Rate of {pack} checks over /healthz", ratio, 1 / 3, at_most=False))
    return all(met)


async def write_until_killed(process, port, acknowledged, seconds):
    writing = asyncio.Event()

    async def client():
        with contextlib.suppress(OSError, asyncio.IncompleteReadError):
            async with connection(port) as send:
                while True:
                    status, answer = await send("POST", "/v1/projects/1/submissions", body := beam())
                    if status != 201:
                        raise SystemExit(f"a submission gave {status}: {answer}")
                    acknowledged.append((json.loads(answer)["submission_id"], body))
                    writing.set()

    clients = asyncio.gather(*(client() for _ in range(8)))
    await asyncio.wait_for(writing.wait(), 120)
    await asyncio.sleep(seconds)
    process.kill()
    await clients


async def count_lost(port, acknowledged):
    lost = 0
    async with connection(port) as send:
        for number, body in acknowledged:
            lost += await send("GET", f"/v1/submissions/{number}/revisions/1/files/0") != (200, body)
    return lost


def killed_during_writes(database):
    acknowledged, dice = [], random.Random(1)
    for _ in range(KILLS):
        with server(database) as (process, port):
            asyncio.run(write_until_killed(process, port, acknowledged, dice.uniform(0.1, 0.7)))
    with server(database) as (_, port):
        lost = asyncio.run(count_lost(port, acknowledged))
    audit = subprocess.run([*SHOSA, "audit", "verify", "--db", database])
    kept = report(f"Lost in {KILLS} kills, of {len(acknowledged):,} acknowledged submissions", lost, 0)
    return report("Exit status of the chain's audit", audit.returncode, 0) and kept


def main():
    with tempfile.TemporaryDirectory() as folder:
        database = str(Path(folder, "shosa.db"))
        with server(database) as (_, port):
            met = [asyncio.run(under_load(port)), asyncio.run(against_health(port))]
        return killed_during_writes(database) and all(met)


if __name__ == "__main__":
    raise SystemExit(not main())
