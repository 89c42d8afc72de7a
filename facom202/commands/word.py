"""`facom202 word`: a number as the machine holds it, or what an octal word stands for."""

import re
from fractions import Fraction

import click

from algol60 import limits
from algol60.diagnostics import Alarm, printable
from facom202.machine import word
from facom202.machine.arithmetic import ARITHMETICS
from facom202.machine.arithmetic.digits import lay_out, ratio_digits
from facom202.support.units import NUMBER

_ROUNDINGS = {"facom202": "rounded to nearest", "truncate": "truncated"}
_OCTAL_DIGITS = word.WORD_BITS // 3
_LONGEST_QUOTATION = 40

_INTEGER = re.compile(r"[+-]?[0-9]+")
_REAL = re.compile(NUMBER, re.ASCII)
_FULL_WIDTH_TO_ASCII = {code + 0xFEE0: code for code in range(ord("!"), ord("~") + 1)}


# Unknown options become the argument, so that a negative number needs no `--` before it.
@click.command(context_settings={"ignore_unknown_options": True})
@click.argument("number")
@click.option("--octal", is_flag=True, help="Decode NUMBER as an octal word, as 0oNUMBER does.")
@click.option(
    "--arithmetic",
    type=click.Choice(list(_ROUNDINGS)),
    default="facom202",
    show_default=True,
    help="How a real is rounded.",
)
def command(number: str, octal: bool, arithmetic: str) -> None:
    """Show the 48 bits of a number, or decode an octal word.

    \b
    facom202 word 0.1                   a real: it has a point or an exponent
    facom202 word -12                   an integer
    facom202 word 0o3146314631467775    a word, read as a real and as an integer

    The layout of the word is this project's assumption.
    """
    if len(number) > limits.LITERAL_LENGTH:
        raise _refusal(number, f"is longer than {limits.LITERAL_LENGTH} characters")
    text = number.translate(_FULL_WIDTH_TO_ASCII).replace("−", "-").strip()
    if octal or text.lower().startswith("0o"):
        lines = _decoded(_octal_word(text))
    elif re.fullmatch(f"[0-7]{{{_OCTAL_DIGITS}}}", text):
        lines = _decoded(int(text, 8))
        if int(text) <= word.MAX_INTEGER:
            lines = [*_integer(text), "", *lines]
    elif _INTEGER.fullmatch(text):
        lines = _integer(text)
    else:
        lines = _real(text, arithmetic)
    click.echo("\n".join(lines))


def _refusal(text: str, reason: str) -> click.UsageError:
    if len(text) > _LONGEST_QUOTATION:
        text = text[:_LONGEST_QUOTATION] + "..."
    return click.UsageError(f"'{printable(text)}' {reason}")


def _octal_word(text: str) -> int:
    digits = "".join(text.lower().removeprefix("0o").split())
    if not re.fullmatch(f"[0-7]{{1,{_OCTAL_DIGITS}}}", digits):
        raise _refusal(text, f"is not an octal word, which has 1 to {_OCTAL_DIGITS} digits, 0 to 7")
    return int(digits, 8)


def _integer(text: str) -> list[str]:
    try:
        packed = word.pack_integer(int(text))
    except ValueError as error:
        raise _refusal(text, f"does not fit: {error}. For a real, add .0") from None
    bits = _bits(packed)
    return [
        f"{text} as an integer (for the real, write {text}.0)",
        _row("", "s two's complement"),
        _row("bits", f"{bits[0]} {bits[1:]}"),
        _row("octal", _octal(packed)),
        _row("stored", word.unpack_integer(packed)),
        _row("error", "none"),
    ]


def _real(text: str, arithmetic: str) -> list[str]:
    # In ALGOL an exponent may stand alone, as in ⏨-10.
    decimal = re.sub(r"^([+-]?)(?=⏨|₁₀|#)", r"\g<1>1", text)
    decimal = re.sub(r"⏨|₁₀|[#@EdD]", "e", decimal)
    if not _REAL.fullmatch(decimal):
        raise _refusal(text, "is not a number such as 12, -0.5, 1.5e-7 or 1.5⏨-7")
    if abs(int(decimal.partition("e")[2] or 0)) > limits.LITERAL_EXPONENT:
        raise _refusal(text, f"has an exponent beyond ±{limits.LITERAL_EXPONENT}")
    try:
        packed = word.pack_real(ARITHMETICS[arithmetic].from_decimal(decimal))
    except Alarm as alarm:
        raise _refusal(text, f"causes {alarm.message}") from None
    return [
        f"{text} as a real, {_ROUNDINGS[arithmetic]}",
        *_fields(packed),
        _row("stored", _exactly(_value(packed))),
        _row("error", _error(packed, Fraction(decimal))),
    ]


def _decoded(packed: int) -> list[str]:
    lines = [
        f"the octal word {_octal(packed)}",
        *_fields(packed),
        _row("real", _exactly(_value(packed))),
    ]
    bits = _bits(packed)
    if packed and bits[0] == bits[1]:
        lines.append(_row("", "(not a normalised real, since its first two bits are equal)"))
    return [*lines, _row("integer", word.unpack_integer(packed))]


def _fields(packed: int) -> list[str]:
    bits = _bits(packed)
    mantissa, exponent = word.real_fields(packed)
    return [
        _row("", f"s {'mantissa':{word.PRECISION}} exponent"),
        _row("bits", f"{bits[0]} {bits[1 : word.MANTISSA_BITS]} {bits[word.MANTISSA_BITS :]}"),
        _row("octal", _octal(packed)),
        _row("mantissa", f"{mantissa} / 2^{word.PRECISION}"),
        _row("exponent", exponent),
    ]


def _last_place(packed: int) -> Fraction:
    return Fraction(2) ** (word.real_fields(packed)[1] - word.PRECISION)


def _value(packed: int) -> Fraction:
    return word.real_fields(packed)[0] * _last_place(packed)


def _error(packed: int, wanted: Fraction) -> str:
    error = _value(packed) - wanted
    if not error:
        return "none"
    if not packed:
        return f"{_decimal(error, 3)} (underflow: the number is too small, and becomes 0)"
    units = _decimal(abs(error) / _last_place(packed), 2)
    return f"{_decimal(error, 3)} ({units} of a unit in the last place)"


def _exactly(value: Fraction) -> str:
    """Every digit of a binary fraction."""
    if not value:
        return "0"
    # n / 2^k has the digits of n × 5^k.
    return _decimal(value, len(str(abs(value.numerator) * 5 ** value.denominator.bit_length())))


def _decimal(value: Fraction, digits: int) -> str:
    return lay_out(*ratio_digits(value.numerator, value.denominator, digits))


def _bits(packed: int) -> str:
    return f"{packed:0{word.WORD_BITS}b}"


def _octal(packed: int) -> str:
    return f"{packed:0{_OCTAL_DIGITS}o}"


def _row(label: str, value: object) -> str:
    return f"  {label:10}{value}"
