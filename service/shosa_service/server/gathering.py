"""Serves requests in rounds, for work that costs little more for many than for one."""

import asyncio
from collections.abc import Awaitable, Callable, Sequence
from typing import Generic, TypeVar

Item = TypeVar("Item")
Answer = TypeVar("Answer")
FULL_ROUND = 16
_LULL_SECONDS = 0.002


class Gatherer(Generic[Item, Answer]):
    """A round starts once it is full, or when no other is running and no request has come for a moment."""

    def __init__(self, serve: Callable[[list[Item]], Awaitable[Sequence[Answer | Exception]]]) -> None:
        """`serve` gives an answer or an error for each item."""
        self.serve = serve
        self.held = 0  # items that are waiting or being served
        self._waiting: list[tuple[Item, asyncio.Future[Answer]]] = []
        self._rounds: set[asyncio.Task[None]] = set()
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
        if len(self._waiting) >= FULL_ROUND:
            self._start()
        elif self._waiting and not self._rounds:
            self._lull = asyncio.get_running_loop().call_later(_LULL_SECONDS, self._start)

    def _start(self) -> None:
        task = asyncio.create_task(self._round(self._waiting))
        self._waiting = []
        self._rounds.add(task)
        task.add_done_callback(self._finished)

    def _finished(self, task: asyncio.Task[None]) -> None:
        self._rounds.discard(task)
        self._plan()

    async def _round(self, taken: list[tuple[Item, asyncio.Future[Answer]]]) -> None:
        try:
            outcomes = await self.serve([item for item, _ in taken])
        except Exception as error:
            outcomes = [error] * len(taken)
        finally:
            self.held -= len(taken)
        for (_, answer), outcome in zip(taken, outcomes, strict=True):
            if answer.cancelled():
                continue
            if isinstance(outcome, Exception):
                answer.set_exception(outcome)
            else:
                answer.set_result(outcome)
