"""The tape's decoder."""

from algol60.encoding import StreamDecoder

TapeDecoder = StreamDecoder
