"""Serves the machine code's calls of standard procedures.

Each is the very function that the Python engine calls, and is given the same kinds of object.
Those read and write the program's memory, or send it on an errand to evaluate a parameter.
A check that has failed is repeated on such objects too, and so gets the Python engine's words.
"""

import ctypes
from collections.abc import Callable, Iterator, Sequence
from ctypes import c_double, c_int64
from functools import partial
from typing import Any, NoReturn

from algol60.diagnostics import Alarm
from algol60.environment import Parameter, StandardProcedure
from algol60.native.protocol import (
    FAULTY,
    HEADER_WORDS,
    LENGTH_BITS,
    MIXED,
    NO_CHECK,
    SUSPECT_WORDS,
    TAG_BITS,
    GiveUp,
    Header,
    Kind,
    NativeAlarm,
    Record,
    Tag,
    tag_of,
)
from algol60.native.translation import Translation
from algol60.runtime import actuals, values
from algol60.runtime.arrays import Array, shape_of
from algol60.runtime.numbers import Numbers
from algol60.types import Type

_DEEPEST_ERRANDS = 100
"""Each takes C stack, as in `SUM(i, 1, n, f(i))` where f calls SUM."""

# A member of an Enum is slow to look up.
_TYPES = [Type[tag.name] for tag in Tag if tag <= Tag.NONE]
_INTEGER, _REAL, _VARIABLE = Tag.INTEGER.value, Tag.REAL.value, Kind.VARIABLE.value
_NO_TYPE = Type.NONE
_BARE = (1 << TAG_BITS) - 1


class Server:
    def __init__(
        self, translation: Translation, address: Callable[[str], int], resume: Callable[[], None]
    ) -> None:
        self._strings, self.reals = translation.strings, translation.reals
        self._numbers = Numbers(translation.reals.arithmetic)
        self._resume = resume
        self._errand = c_int64.from_address(address("errand"))
        self._jump = c_int64.from_address(address("jump"))
        self._get_variable = address("get_variable")
        self._errands = 0
        self._checks, self._address = translation.checks, address
        c_int64.from_address(address("suspect")).value = NO_CHECK
        self._mailbox = address("mailbox")
        mail = (ctypes.c_char * (16 * translation.mailbox)).from_address(self._mailbox)
        self._mail = memoryview(mail).cast("B").cast("q")
        self._mail_reals = memoryview(mail).cast("B").cast("d")
        objects: dict[Tag, Callable[[int, int], Any]] = {
            Tag.BOOLEAN: lambda word, _: bool(word),
            Tag.STRING: lambda word, _: self._strings[word >> LENGTH_BITS],
            Tag.LABEL: lambda word, _: (word, 0, 0) if word else None,
            Tag.NONE: lambda word, _: values.NoValue,
            Tag.INTEGER_OR_LABEL: lambda word, i: values.IntegerOrLabel(i, (word, 0, 0)),
            Tag.ARRAY: self._array,
            Tag.ACTUAL: lambda word, _: self._actual(word),
            Tag.ACTUALS: lambda word, n: [*map(self._actual, (c_int64 * n).from_address(word))],
        }
        self._objects = {tag.value: make for tag, make in objects.items()}
        """For each tag but a number's: Python's object, from the word and what the tag carries."""

    def serve(self, procedure: StandardProcedure, count: int) -> None:
        arguments = self._received(count)
        try:
            if procedure.more and arguments and type(arguments[-1]) is list:
                arguments += arguments.pop()
            if procedure.receives_a_tuple:
                result = procedure.function(tuple(arguments))
            else:
                result = procedure.function(*arguments)
        except values.Jump as jump:
            self._jump.value = jump.args[0][0]
            return
        if procedure.result is not _NO_TYPE:
            self._mail[0] = _TYPES.index(values.type_of(result))
            self._write(self._mailbox + 8, result)

    def explain(self, record: str) -> NoReturn:
        """Raise NativeAlarm for the check in @suspect or @pending, or else GiveUp."""
        place = self._address(record)
        words = (c_int64 * SUSPECT_WORDS).from_address(place)
        if words[0] != NO_CHECK:
            position, repeat, kinds = self._checks[words[0]]
            rest = iter(words[1:])
            try:
                found = repeat(*[self._operand(kind, rest) for kind in kinds])
            except Alarm as alarm:
                found = alarm
            if isinstance(found, Alarm):
                raise NativeAlarm(found, position)
        raise GiveUp("it has met something unusual, which may be an alarm")

    def _operand(self, kind: Type | Parameter, words: Iterator[int]) -> Any:
        if kind is Parameter.ARRAY:
            return self._array(next(words) - 8 * HEADER_WORDS, _INTEGER)
        if not isinstance(kind, Type):
            return self._actual(next(words))
        self._mail[0] = next(words) if kind in (Type.NUMBER, Type.ANY) else tag_of(kind)
        self._mail[1] = next(words)
        return self._received(1)[0]

    def _received(self, count: int) -> list[Any]:
        mail, found = self._mail, []
        for at in range(0, 2 * count, 2):
            tag = mail[at]
            if tag == _INTEGER:
                found.append(mail[at + 1])
            elif tag == _REAL:
                found.append(self.reals.real(self._mail_reals[at + 1]))
            else:
                found.append(self._objects[tag & _BARE](mail[at + 1], tag >> TAG_BITS))
        return found

    def _send(self, function: int, actual: int) -> None:
        """Have a getter or a locator called. Its answer comes in the mail."""
        if self._errands == _DEEPEST_ERRANDS:
            raise GiveUp("standard procedures are nested too deeply")
        self._errand.value, self._mail[1] = function, actual
        self._errands += 1
        self._resume()
        self._errands -= 1
        if label := self._jump.value:
            self._jump.value = 0
            raise values.Jump((label, 0, 0))

    def _get(self, address: int) -> Any:
        self._send(Record.from_address(address).get, address)
        return self._received(1)[0]

    def _locate(self, record: Record) -> actuals.Setter:
        if record.get == self._get_variable:
            return partial(self.put, record.tag, record.link)
        self._send(record.use, ctypes.addressof(record))
        return partial(self.put, self._mail[0], self._mail[1])

    def _actual(self, address: int) -> actuals.Actual:
        record = Record.from_address(address)
        text, get = self._strings[record.text], partial(self._get, address)
        if record.kind == _VARIABLE:
            return actuals.VariableActual(text, get, partial(self._locate, record))
        match record.kind:
            case Kind.VALUE:
                return actuals.ValueActual(text, get)
            case Kind.CALL:
                return actuals.CallActual(text, get)
            case Kind.PROCEDURE:
                return actuals.ProcedureActual(text, lambda no_actuals: get())
            case Kind.ARRAY:
                array = self._array(record.link, record.tag)
                return actuals.ArrayActual(text, array, self._numbers.transfer(array.type))
        return actuals.SwitchActual(text, lambda index: None)  # for alarms alone

    def _array(self, reference: int, seen_as: int) -> Array:
        header = ctypes.cast(reference & ~MIXED, ctypes.POINTER(c_int64))
        axes = header[Header.AXES : Header.AXES + 2 * header[Header.DIMENSIONS]]
        bounds = [(low, low + size - 1) for low, size in zip(axes[::2], axes[1::2], strict=True)]
        name = self._strings[header[Header.NAME]]
        array = _NativeArray(name, _TYPES[seen_as], shape_of(tuple(bounds)), None)
        array.server, array.data = self, header[Header.DATA]
        array.place_tag = header[Header.ELEMENT_TAG] | (reference & MIXED) << TAG_BITS
        return array

    # As @fetch and @put in support.ll

    def fetch(self, place_tag: int, address: int, wanted: Type) -> Any:
        if place_tag & _BARE == _REAL:
            value = self.reals.real(c_double.from_address(address).value)
        else:
            word = c_int64.from_address(address).value
            value = word if place_tag & _BARE == _INTEGER else bool(word)
        return self._mixed(value, wanted) if place_tag > _BARE else value

    def put(self, place_tag: int, address: int, value: Any) -> None:
        if place_tag > _BARE:
            if place_tag >> TAG_BITS >= FAULTY:
                self.explain("pending")
            value = self._mixed(value, _TYPES[place_tag & _BARE])
        elif (place_tag, type(value)) not in ((_REAL, float), (_INTEGER, int)):
            value = self._numbers.transfer(_TYPES[place_tag])(value)
        self._write(address, value)

    def _mixed(self, value: Any, wanted: Type) -> Any:
        numbers = self._numbers
        return numbers.transfer(wanted)(numbers.to_integer(numbers.to_real(value)))

    def _write(self, address: int, value: Any) -> None:
        if isinstance(value, int):
            c_int64.from_address(address).value = value
        elif isinstance(value, str):
            c_int64.from_address(address).value = self._strings.word(value)
        else:
            c_double.from_address(address).value = self.reals.double(value)


class _NativeArray(Array):
    server: Server
    data: int
    place_tag: int

    @property
    def superseded(self) -> bool:
        return False  # The machine code gives up before an own array can be.

    def fetch(self, subscripts: Sequence[int]) -> Any:
        return self.server.fetch(self.place_tag, self._address(subscripts), self.type)

    def store(self, subscripts: Sequence[int], value: Any) -> None:
        self.server.put(self.place_tag, self._address(subscripts), value)

    def fill(self, value_for: Callable[[str], Any], descending: bool = False) -> None:
        if self.place_tag != tag_of(self.type):
            for subscripts in self.subscripts(descending):
                self.store(subscripts, value_for(self.element_name(subscripts)))
        elif self.place_tag == _REAL:
            super().fill(lambda name: self.server.reals.double(value_for(name)), descending)
        else:
            super().fill(value_for, descending)

    def _find(self, subscripts: Sequence[int]) -> tuple[Any, int]:
        """Only for `fill`, which takes the elements as C's own."""
        word = c_double if self.place_tag == _REAL else c_int64
        offset = (self._address(subscripts) - self.data) // 8
        return ctypes.cast(self.data, ctypes.POINTER(word)), offset

    def _address(self, subscripts: Sequence[int]) -> int:
        if len(subscripts) != len(self.bounds):
            raise self.outside(subscripts)
        offset = 0
        for subscript, (lower, upper) in zip(subscripts, self.bounds, strict=True):
            if not lower <= subscript <= upper:
                raise self.outside(subscripts)
            offset = offset * (upper - lower + 1) + subscript - lower
        return self.data + 8 * offset
