"""Serves requests in rounds, for work that costs little more for many than for one."""

import asyncio
import time
from collections.abc import Awaitable, Callable, Sequence
from typing import Generic, TypeVar

Item = TypeVar("Item")
Answer = TypeVar("Answer")
FULL_ROUND, LARGEST_ROUND = 16, 64
_LULL_SECONDS = 0.002
# A round keeps its lane for this share of the last one's time. Rounds that started together would end
# together, and the workers would then idle while the event loop answers them all.
_TURN_SHARE = 0.45
_LONGEST_TURN_SECONDS = 0.1


class Gatherer(Generic[Item, Answer]):
    """A round starts when a lane is free, and it is full or no request has come for a moment."""

    def __init__(
        self, serve: Callable[[list[Item]], Awaitable[Sequence[Answer | Exception]]], lanes: int = 1
    ) -> None:
        """`serve` gives an answer or an error for each item."""
        self.serve, self.free_lanes = serve, lanes
        self.held = 0  # items that are waiting or being served
        self._waiting: list[tuple[Item, asyncio.Future[Answer]]] = []
        self._tasks: set[asyncio.Task[None]] = set()  # the loop does not keep them alive
        self._last_seconds = 0.0
        self._lull: asyncio.TimerHandle | None = None

    async def ask(self, item: Item) -> Answer:
        answer: asyncio.Future[Answer] = asyncio.get_running_loop().create_future()
        self._waiting.append((item, answer))
        self.held += 1
        self._plan()
        return await answer

    def _plan(self) -> None:
        if self._lull:
            self._lull.cancel()
        if self.free_lanes and len(self._waiting) >= FULL_ROUND:
            self._start()
        elif self.free_lanes and self._waiting:
            self._lull = asyncio.get_running_loop().call_later(_LULL_SECONDS, self._start)

    def _start(self) -> None:
        taken, self._waiting = self._waiting[:LARGEST_ROUND], self._waiting[LARGEST_ROUND:]
        self.free_lanes -= 1
        served = asyncio.create_task(self._serve(taken))
        for task in served, asyncio.create_task(self._free_lane(served)):
            self._tasks.add(task)
            task.add_done_callback(self._tasks.discard)
        self._plan()

    async def _free_lane(self, served: asyncio.Task[None]) -> None:
        await asyncio.wait([served], timeout=min(_TURN_SHARE * self._last_seconds, _LONGEST_TURN_SECONDS))
        self.free_lanes += 1
        self._plan()

    async def _serve(self, taken: list[tuple[Item, asyncio.Future[Answer]]]) -> None:
        began = time.monotonic()
        try:
            outcomes = await self.serve([item for item, _ in taken])
        except Exception as error:
            outcomes = [error] * len(taken)
        self._last_seconds = time.monotonic() - began
        self.held -= len(taken)
        for (_, answer), outcome in zip(taken, outcomes, strict=True):
            if answer.cancelled():
                continue
            if isinstance(outcome, Exception):
                answer.set_exception(outcome)
            else:
                answer.set_result(outcome)
