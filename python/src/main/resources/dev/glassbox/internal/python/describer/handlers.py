"""Finds the exception handler of each instruction."""

import dis
import sys
from types import CodeType
from typing import NamedTuple


class Handler(NamedTuple):
    target: int
    depth: int
    padding: int


# On 3.10 a handler starts with six values: the last exception's three, then the new one's. The
# steps hold the exception in place of its class too, so a copy of the top completes them.
_BLOCK_PADDING = 4

_SETUPS = ("SETUP_FINALLY", "SETUP_WITH")
_ENDS = ("RETURN_VALUE", "RAISE_VARARGS", "RERAISE", "JUMP_ABSOLUTE", "JUMP_FORWARD")


def by_offset(code: CodeType, instructions: list[dis.Instruction]) -> dict[int, Handler]:
    if sys.version_info < (3, 11):
        return _from_blocks(instructions)
    at = {instruction.offset: instruction for instruction in instructions}
    entries = {
        offset: entry
        for entry in dis.Bytecode(code).exception_entries
        for offset in range(entry.start, entry.end, 2)
    }
    found = {}
    for offset, own in entries.items():
        # The yield of a `yield from` has a handler of its own, which lies within the user's.
        entry = entries.get(own.target) if at[own.target].opname == "CLEANUP_THROW" else own
        if entry and at[entry.target].argrepr != "INTRINSIC_STOPITERATION_ERROR":
            found[offset] = Handler(entry.target, entry.depth, int(entry.lasti))
    return found


def _from_blocks(instructions: list[dis.Instruction]) -> dict[int, Handler]:
    found: dict[int, Handler] = {}
    seen: set[int] = set()
    pending: list[tuple[int, int, tuple[Handler, ...]]] = [
        (0, int(instructions[0].opname == "GEN_START"), ())
    ]
    while pending:
        offset, depth, blocks = pending.pop()
        if offset in seen:
            continue
        seen.add(offset)
        if blocks:
            found[offset] = blocks[-1]
        now = instructions[offset // 2]
        if now.opcode in dis.hasjrel or now.opcode in dis.hasjabs:
            after = depth + dis.stack_effect(now.opcode, now.arg, jump=True)
            pending.append((now.argval, after, blocks))
        if now.opname in _SETUPS:
            blocks = (*blocks, Handler(now.argval, depth, _BLOCK_PADDING))
        elif now.opname == "POP_BLOCK":
            blocks = blocks[:-1]
        if now.opname not in _ENDS:
            after = depth + dis.stack_effect(now.opcode, now.arg, jump=False)
            pending.append((offset + 2, after, blocks))
    return found
