"""A changed copy of a dataclass or a Struct, as `copy.replace` makes from Python 3.13 on.

What every run defines or makes in bulk is a msgspec Struct: a dataclass takes a millisecond to define.
"""

import dataclasses
from typing import TYPE_CHECKING

import msgspec

__all__ = ["replace"]

if TYPE_CHECKING:
    from dataclasses import replace  # noqa: TID251 - mypy checks the names of its fields
else:

    def replace(item, /, **changes):
        maker = msgspec.structs if isinstance(item, msgspec.Struct) else dataclasses
        return maker.replace(item, **changes)
