"""Runs machine code, and serves it when it comes back: see "Coming back" in support.ll.

A standard procedure is the very function that the Python engine calls, and is given the same
kinds of object. They read and write the program's memory, or send it on an errand.
"""

import ctypes
import mmap
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from ctypes import c_double, c_int64
from typing import Any

from algol60 import limits
from algol60.analysed import Analysed
from algol60.arithmetic import Arithmetic
from algol60.diagnostics import Alarm
from algol60.native.processors import this_processor
from algol60.native.protocol import (
    LENGTH_BITS,
    MIXED,
    TAG_BITS,
    GiveUp,
    Header,
    Kind,
    Reals,
    Record,
    Signal,
    Site,
    Tag,
)
from algol60.native.translation import translate
from algol60.runtime import actuals, guards, values
from algol60.runtime.arrays import Array, shape_of
from algol60.runtime.numbers import Numbers
from algol60.source import Position
from algol60.types import Type

_STACK_BYTES = 1 << 30
_STACK_MARGIN = 1 << 24
"""For the largest frame, the C library and signal handlers."""
_TURN_SECONDS = 0.05
_DEEPEST_ERRANDS = 100
"""Each takes C stack, as in `SUM(i, 1, n, f(i))` where f calls SUM."""
_FRAMES = 5000

_TYPES = {tag: Type[tag.name] for tag in Tag if tag <= Tag.NONE}
_TAGS = {type: int(tag) for tag, type in _TYPES.items()}
_INTEGER, _REAL = Tag.INTEGER.value, Tag.REAL.value


class NativeExecution:
    """One run of one program."""

    def __init__(self, analysed: Analysed, arithmetic: Arithmetic, depth: int) -> None:
        """Compile it, or raise GiveUp. `depth` is how many calls may be in progress at once."""
        processor = this_processor()
        if processor is None:
            raise GiveUp("there is no native engine for this kind of computer")
        try:
            translation = translate(analysed, Reals(arithmetic), depth, processor)
            from algol60.native.machine_code import MachineCode

            code = self._code = MachineCode(translation)
        except Exception as error:  # Whatever is amiss, in LLVM or here, Python can run the job.
            raise GiveUp(f"it cannot be compiled: {error!r}") from error
        self._saved_words = processor.saved_words
        self._sites, self._strings = translation.sites, translation.strings
        self._reals = translation.reals
        self._numbers = Numbers(arithmetic)
        self._signal, self._errand, self._jump, self._attention, self._other_stack, self._store = [
            c_int64.from_address(code.address(name))
            for name in ("signal", "errand", "jump", "attention", "other_stack", "store")
        ]
        self._mailbox = code.address("mailbox")
        self._mail = (c_int64 * (2 * translation.mailbox)).from_address(self._mailbox)
        self._mail_reals = (c_double * (2 * translation.mailbox)).from_address(self._mailbox)
        self._transfer = ctypes.CFUNCTYPE(None, ctypes.c_void_p)(code.address("transfer"))
        self._floor = self._errands = 0
        self.places: deque[Position] = deque(maxlen=10)
        """Where the program was lately, the latest last."""

    def run(self) -> None:
        """Run to the end, or raise GiveUp. TimeUp and KeyboardInterrupt pass through."""
        try:
            with (
                _memory(_STACK_BYTES) as stack,
                _memory(2 * 8 * limits.ARRAY_WORDS) as self._store.value,
                guards.recursion_depth(_FRAMES),
                self._taking_turns(),
            ):
                # As if the program had called @transfer just before its start.
                saved = (stack + _STACK_BYTES - 8 * self._saved_words) // 16 * 16
                (c_int64 * self._saved_words).from_address(saved)[-1] = self._code.address("start")
                self._other_stack.value = saved
                self._attention.value = self._floor = stack + _STACK_MARGIN
                self._resume()
        except values.Stop:
            pass
        except (Alarm, IndexError, ZeroDivisionError, MemoryError, RecursionError) as error:
            raise GiveUp(f"a standard procedure raised {error!r}") from None

    @contextmanager
    def _taking_turns(self) -> Iterator[None]:
        """Python sees a signal or a time limit only when it runs, so it asks for a turn often."""
        ended = threading.Event()

        def ask() -> None:
            while not ended.wait(_TURN_SECONDS):
                self._attention.value = -1

        threading.Thread(target=ask, daemon=True).start()
        try:
            yield
        finally:
            ended.set()

    def _resume(self) -> None:
        """Until the program has finished, or its errand is done."""
        transfer, other_stack = self._transfer, ctypes.addressof(self._other_stack)
        while True:
            transfer(other_stack)
            signal = self._signal.value
            if signal < 0:
                if signal == Signal.GAVE_UP:
                    raise GiveUp("an alarm, a limit, or a real beyond the range of doubles")
                return
            site = self._sites[signal]
            self.places.append(site.position)
            if site.procedure:
                self._serve(site)
            elif self._other_stack.value < self._floor:
                raise GiveUp("the stack is full")
            else:
                self._attention.value = self._floor

    def _serve(self, site: Site) -> None:
        procedure, mail = site.procedure, self._mail
        assert procedure
        arguments: list[Any] = []
        for at in range(0, 2 * site.arguments, 2):
            if mail[at] == _INTEGER:
                arguments.append(mail[at + 1])
            elif mail[at] & 0xFF == Tag.ACTUALS:
                listed = (c_int64 * (mail[at] >> TAG_BITS)).from_address(mail[at + 1])
                arguments += map(self._actual, listed)
            else:
                arguments.append(self.read(mail[at], self._mailbox + 8 * at + 8))
        try:
            if procedure.receives_a_tuple:
                result = procedure.function(tuple(arguments))
            else:
                result = procedure.function(*arguments)
        except values.Jump as jump:
            self._jump.value = jump.args[0][0]
        else:
            if procedure.result is not Type.NONE:
                mail[0] = _TAGS[values.type_of(result)]
                self._write(self._mailbox + 8, result)
        self._errand.value = 0

    def _send(self, function: int, actual: int) -> int:
        """Have a getter or a locator called. Gives the answer's tag; its word is in the mail."""
        if self._errands == _DEEPEST_ERRANDS:
            raise GiveUp("standard procedures are nested too deeply")
        self._errand.value, self._mail[1] = function, actual
        self._errands += 1
        self._resume()
        self._errands -= 1
        if label := self._jump.value:
            self._jump.value = 0
            raise values.Jump((label, 0, 0))
        tag: int = self._mail[0]
        return tag

    # Python's objects for the program's words

    def read(self, tag: int, address: int) -> Any:
        if tag == _REAL:
            return self._reals.real(c_double.from_address(address).value)
        word, carried = c_int64.from_address(address).value, tag >> TAG_BITS
        match tag & 0xFF:
            case Tag.INTEGER:
                return word
            case Tag.ACTUAL:
                return self._actual(word)
            case Tag.STRING:
                return self._strings[word >> LENGTH_BITS]
            case Tag.BOOLEAN:
                return bool(word)
            case Tag.LABEL:
                return (word, 0, 0) if word else None
            case Tag.INTEGER_OR_LABEL:
                return values.IntegerOrLabel(carried, (word, 0, 0))
            case Tag.ARRAY:
                return self._array(word, carried)
        return values.NoValue

    def _write(self, address: int, value: Any) -> None:
        if isinstance(value, int):
            c_int64.from_address(address).value = value
        elif isinstance(value, str):
            c_int64.from_address(address).value = self._strings.word(value)
        else:
            c_double.from_address(address).value = self._reals.double(value)

    def passed(self, value: Any, place_tag: int, wanted: Type) -> Any:
        """A value on its way to or from a place: see @passed."""
        if place_tag >> TAG_BITS:
            value = self._numbers.to_integer(self._numbers.to_real(value))
        if type(value) is float and wanted is Type.REAL:
            return value
        return self._numbers.transfer(wanted)(value)

    def put(self, place_tag: int, address: int, value: Any) -> None:
        self._write(address, self.passed(value, place_tag, _TYPES[Tag(place_tag & 0xFF)]))

    def _actual(self, address: int) -> actuals.Actual:
        record = Record.from_address(address)
        text = self._strings[record.text]

        def get() -> Any:
            return self.read(self._send(record.get, address), self._mailbox + 8)

        def locate() -> Callable[[Any], None]:
            tag, place = self._send(record.use, address), self._mail[1]
            return lambda value: self.put(tag, place, value)

        match record.kind:
            case Kind.VARIABLE:
                return actuals.VariableActual(text, get, locate)
            case Kind.VALUE:
                return actuals.ValueActual(text, get)
            case Kind.CALL:
                return actuals.CallActual(text, get)
            case Kind.PROCEDURE:
                return actuals.ProcedureActual(text, lambda no_actuals: get())
            case Kind.ARRAY:
                array = self._array(record.link, record.tag)
                return actuals.ArrayActual(text, array, self._numbers.transfer(array.type))
        raise GiveUp("a switch is given to a standard procedure")

    def _array(self, reference: int, seen_as: int) -> Array:
        header = ctypes.cast(reference & ~MIXED, ctypes.POINTER(c_int64))
        axes = header[Header.DATA + 1 : Header.DATA + 1 + 2 * header[Header.DIMENSIONS]]
        bounds = [
            (low, low + extent - 1) for low, extent in zip(axes[::2], axes[1::2], strict=True)
        ]
        name, type = self._strings[header[Header.NAME]], _TYPES[Tag(seen_as)]
        array = _NativeArray(name, type, shape_of(tuple(bounds)), None)
        array.execution, array.data = self, header[Header.DATA]
        array.place_tag = header[Header.ELEMENT_TAG] | (reference & MIXED) << TAG_BITS
        return array


class _NativeArray(Array):
    execution: NativeExecution
    data: int
    place_tag: int

    def fetch(self, subscripts: Sequence[int]) -> Any:
        value = self.execution.read(self.place_tag & 0xFF, self._address(subscripts))
        return self.execution.passed(value, self.place_tag, self.type)

    def store(self, subscripts: Sequence[int], value: Any) -> None:
        self.execution.put(self.place_tag, self._address(subscripts), value)

    def _address(self, subscripts: Sequence[int]) -> int:
        if len(subscripts) != len(self.bounds):
            raise IndexError
        offset = 0
        for subscript, (lower, upper) in zip(subscripts, self.bounds, strict=True):
            if not lower <= subscript <= upper:
                raise IndexError
            offset = offset * (upper - lower + 1) + subscript - lower
        return self.data + 8 * offset


@contextmanager
def _memory(size: int) -> Iterator[int]:
    """The address of fresh memory, which costs nothing until it is touched."""
    try:
        memory = mmap.mmap(-1, size, flags=mmap.MAP_PRIVATE)
    except OSError as error:
        raise GiveUp(f"no memory can be reserved: {error}") from None
    with memory:
        yield ctypes.addressof(ctypes.c_char.from_buffer(memory))
