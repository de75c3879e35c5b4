"""The expression tree. One tree gives a formula's number, its dimension and its typeset form."""

import functools
from collections.abc import Iterator
from typing import Literal

from msgspec import Struct

from shosa.units.dimension import NUMBER, Dimension

Operator = Literal["+", "-", "*", "/", "**"]
Relation = Literal["<", "<=", ">", ">=", "==", "!="]


class _Node(Struct, frozen=True, cache_hash=True):
    """Trees are keys, so each is hashed only once."""


class Number(_Node, frozen=True):
    """A literal, never negative: `0.2`, `pi`, or `235 MPa`, whose `value` is in N and mm."""

    value: float
    text: str
    unit: str = ""
    dimension: Dimension = NUMBER


class Text(_Node, frozen=True):
    value: str


class Boolean(_Node, frozen=True):
    value: bool


class Name(_Node, frozen=True):
    name: str


class Negate(_Node, frozen=True):
    operand: "Node"


class Binary(_Node, frozen=True):
    operator: Operator
    left: "Node"
    right: "Node"


class Call(_Node, frozen=True):
    function: str
    arguments: tuple["Node", ...]


class Sum(_Node, frozen=True):
    """`sum(term for index from first to last step stride)`."""

    term: "Node"
    index: str
    first: int
    last: int
    stride: int


class Compare(_Node, frozen=True):
    """`a < b`, or a chain such as `a <= b <= c`, with one operand more than relations."""

    relations: tuple[Relation, ...]
    operands: tuple["Node", ...]


class OneOf(_Node, frozen=True):
    """`operand in ('a', 'b')`, or `not in`."""

    operand: "Node"
    choices: tuple["Node", ...]
    negated: bool = False


class Probe(_Node, frozen=True):
    """`known(name)`: it has a value. `stated(name)`: the submission supplied it."""

    question: Literal["known", "stated"]
    name: str


class Not(_Node, frozen=True):
    operand: "Node"


class Logical(_Node, frozen=True):
    operator: Literal["and", "or"]
    operands: tuple["Node", ...]


Node = Number | Text | Boolean | Name | Negate | Binary | Call | Sum | Compare | OneOf | Probe | Not | Logical
_NAMING = (Name, Probe)


def children(node: Node) -> tuple[Node, ...]:
    match node:
        case Binary():
            return node.left, node.right
        case Negate() | Not():
            return (node.operand,)
        case Call():
            return node.arguments
        case Compare() | Logical():
            return node.operands
        case OneOf():
            return node.operand, *node.choices
        case Sum():
            return (node.term,)
    return ()


def walk(node: Node) -> Iterator[Node]:
    """The node and all below it, in reading order."""
    pending = [node]
    while pending:
        yield (current := pending.pop())
        pending.extend(reversed(children(current)))


def is_fixed(node: Node) -> bool:
    """Whether it is arithmetic on literal numbers alone, which is quick to work out."""
    return all(isinstance(each, Number | Negate | Binary | Call) for each in walk(node))


@functools.lru_cache(maxsize=8192)
def names_in(node: Node) -> tuple[str, ...]:
    """The names that a node refers to, in reading order, without the indices of its sums."""
    names: dict[str, None] = {}
    indices, pending = set(), [node]
    while pending:
        current = pending.pop()
        if isinstance(current, _NAMING):
            names[current.name] = None
        elif not isinstance(current, Number):
            pending += children(current)[::-1]
            if isinstance(current, Sum):
                indices.add(current.index)
    return tuple([name for name in names if name not in indices] if indices else names)
