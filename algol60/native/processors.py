"""The one routine that differs by processor: @transfer, which changes stacks (see support.ll).

It pushes the registers that a call must keep, exchanges the stack pointer with the word that its
argument points to, pops the other side's registers, and returns to the other side.
"""

import os
import sys
from typing import NamedTuple


class Processor(NamedTuple):
    transfer: str
    saved_words: int
    """On a stack that has been left. The last is the address to go on from."""


_X86_64 = Processor(
    """
    push %rbp; push %rbx; push %r12; push %r13; push %r14; push %r15
    mov (%rdi), %rax; mov %rsp, (%rdi); mov %rax, %rsp
    pop %r15; pop %r14; pop %r13; pop %r12; pop %rbx; pop %rbp
    ret
    """,
    saved_words=7,
)

_ARM_PAIRS = [
    *[f"d{number}, d{number + 1}" for number in range(8, 16, 2)],
    *[f"x{number}, x{number + 1}" for number in range(19, 31, 2)],
]
_ARM_64 = Processor(
    "\n".join(
        [
            *[f"stp {pair}, [sp, #-16]!" for pair in reversed(_ARM_PAIRS)],
            *["ldr x9, [x0]", "mov x10, sp", "str x10, [x0]", "mov sp, x9"],
            *[f"ldp {pair}, [sp], #16" for pair in _ARM_PAIRS],
            "ret",
        ]
    ),
    saved_words=2 * len(_ARM_PAIRS),
)

_PROCESSORS = {"x86_64": _X86_64, "amd64": _X86_64, "aarch64": _ARM_64, "arm64": _ARM_64}


def this_processor() -> Processor | None:
    """None where there is no native engine. Windows checks stacks, and has other conventions."""
    is_usual = os.name == "posix" and sys.maxsize > 2**32
    return _PROCESSORS.get(os.uname().machine) if is_usual else None
