"""The three ways of telling a keyword from a name: reserving, quoting and underlining it.

The methods named t_... are PLY's rules, which it tries in the order of their lines. So a
subclass in another file must state every rule again.
"""

import re
from collections.abc import Mapping
from functools import cached_property

from algol60.lexer.folding import INVISIBLE, spelled
from algol60.lexer.scanner import Lexeme, Scanner, number_pattern, pattern
from algol60.lexer.strings import StringReader
from algol60.lexer.tokens import KEYWORDS, STROPPED_WORDS, Symbol, Token
from algol60.source import Source

UNDERLINE = "\u0332"

_LETTER = r"[^\W\d]"
_REST = rf"[\w\u0300-\u0331{INVISIBLE}]"
QUOTE = r"""["`{≮]|\|<|\[\u0332"""
SIGN = (
    r"[:<>]\ *=(?!=)|\.\.=?|\.[,=]|\*\*|<>|[-=]>|[!¬~^|=\\]=|\(/|/[)/\\]|\\/|\|[∧^]|=\u0338"
    r"|[:<>=¬]\u0332|[-+×*/÷%↑^<≤=≥>≠¬!~∧&∨|⊃≡≔:;,()\[\]]"
)
TEN = r"[⏨\#@]"
_NEXT_WORD = re.compile(rf"\s+({_REST}+)")
_AFTER_STRING = re.compile(r"\s*[,)]")
_LONGEST_KEYWORD = max(map(len, STROPPED_WORDS))
NAME = rf"{_LETTER}(?:\s*{_REST}(?!{UNDERLINE}))*"
UNDERLINED_WORD = rf"(?i:g_o_?[\s_]*t_o_?)|(?:[A-Za-z]_){{1,{_LONGEST_KEYWORD}}}".replace(
    "_", UNDERLINE
)


class Reserved(Scanner):
    """`begin`. Other words that follow one another make one name (Report 2.3)."""

    def __init__(
        self,
        source: Source,
        folded: str,
        words: Mapping[str, Symbol],
        strings: type[StringReader],
        any_case: bool = False,
    ) -> None:
        super().__init__(source, folded, words, strings)
        self.any_case = any_case
        self.optional_words: dict[Token, str] = {}
        """The keywords found that are not the Report's, and so may have been meant as names."""
        stops = "|".join(word for word in words if words[word][0] in ("END", "ELSE"))
        self.end_or_else = rf"\b(?{'i' if any_case else ''}:{stops})\b"

    @pattern(f"{_LETTER}{_REST}*")
    def t_word(self, lexeme: Lexeme) -> Token | None:
        start, end = lexeme.lexpos, self.lexer.lexpos
        if keyword := self._keyword_at(lexeme.value, end):
            token = self.keyword(keyword[0], start, keyword[1])
            if token and lexeme.value.lower() not in ("go", *KEYWORDS):
                self.optional_words[token] = lexeme.value.lower()
            return token
        while (more := _NEXT_WORD.match(self.text, end)) and not self._keyword_at(
            more[1], more.end()
        ):
            end = more.end()
        return self.name(start, end)

    def _keyword_at(self, word: str, end: int) -> tuple[Symbol, int] | None:
        """The keyword that starts with a word, and where it ends."""
        if not word.isascii():
            word = spelled(word)
        if self.any_case:
            word = word.lower()
        if word in self.words:
            return self.words[word], end
        if word in ("go", "GO", "Go", "_go", "_go_") and (to := _NEXT_WORD.match(self.text, end)):
            second = to[1].lower() if self.any_case else to[1]
            both = f"_go{second.lstrip('_')}" if word[0] == "_" else word + second
            if both in self.words:
                return self.words[both], to.end()
        return None

    @pattern(number_pattern(TEN))
    def t_number(self, lexeme: Lexeme) -> Token:
        return self.number(lexeme)

    @pattern(f"'|{QUOTE}")
    def t_string(self, lexeme: Lexeme) -> Token:
        return self.string(lexeme.lexpos, lexeme.value)

    @pattern(SIGN)
    def t_sign(self, lexeme: Lexeme) -> Token:
        return self.sign(lexeme)

    @pattern(".")
    def t_stray(self, lexeme: Lexeme) -> Token:
        return self.stray(lexeme)


class Quoted(Scanner):
    """`'begin'`, in any case and with any blanks."""

    end_or_else = r"(?i:' *(?:e *n *d|e *l *s *e) *')"

    @pattern(rf"{_LETTER}{_REST}*(?:\s+{_REST}+)*")
    def t_name(self, lexeme: Lexeme) -> Token:
        return self.name(lexeme.lexpos, self.lexer.lexpos)

    @pattern(r"'(?:(?i:go\s*'\s*'\s*to)|\s*[A-Za-z][A-Za-z\s]{0,40}|/|\*\*)'")
    def t_keyword(self, lexeme: Lexeme) -> Token | None:
        word = spelled(lexeme.value).replace("'", "").lower()
        start, end = lexeme.lexpos, self.lexer.lexpos
        may_be_string = self.found and self.found[-1].type in ("(", ",")
        if may_be_string and word not in ("true", "false") and _AFTER_STRING.match(self.text, end):
            return self.string(start, "'")
        # In `'begin x 'end'` the second quote belongs to the next keyword.
        first = lexeme.value[1:-1].split()[0]
        if word not in self.words and first.lower() in self.words:
            return self._unclosed(first, start)
        return self.marked_word(word, start, end)

    @pattern(rf"'\('|'(?=[^'\n]*'\s*[,)])|{QUOTE}")
    def t_string(self, lexeme: Lexeme) -> Token:
        return self.string(lexeme.lexpos, lexeme.value)

    # IBM's ten, and CDC's, is a lone quote.
    @pattern(number_pattern(rf"{TEN}|'10'(?=\s*[-+0-9])|'(?=\s*[-+0-9])"))
    def t_number(self, lexeme: Lexeme) -> Token:
        return self.number(lexeme)

    @pattern("'[A-Za-z]*")
    def t_lone_quote(self, lexeme: Lexeme) -> Token:
        word = lexeme.value[1:]
        if word.lower() in self.words:
            return self._unclosed(word, lexeme.lexpos)
        message = "this quote has no partner; a keyword needs one on each side"
        return Token("ERROR", message, lexeme.lexpos, self.lexer.lexpos)

    def _unclosed(self, word: str, start: int) -> Token:
        message = f"the keyword '{word}' has no closing quote"
        return self.token(("ERROR", message), start, self.text.index(word, start) + len(word))

    @pattern(SIGN)
    def t_sign(self, lexeme: Lexeme) -> Token:
        return self.sign(lexeme)

    @pattern(".")
    def t_stray(self, lexeme: Lexeme) -> Token:
        return self.stray(lexeme)


class Underlined(Scanner):
    """Each letter of a keyword is followed by U+0332, though the last may be bare."""

    # An X1 tape closes with `progend`.
    end_or_else = "(?i:(?<!p_r_o_g_)e_n_d|e_l_s_e)".replace("_", UNDERLINE)
    t_ignore = Scanner.t_ignore + UNDERLINE  # a line may run on under the blanks

    @pattern(UNDERLINED_WORD)
    def t_keyword(self, lexeme: Lexeme) -> Token | None:
        word = spelled(lexeme.value.replace(UNDERLINE, "")).lower()
        start, end = lexeme.lexpos, self.lexer.lexpos
        # A double macron joins two letters, so the last has none of its own. Editors lose it, too.
        longer = word + self.text[end : end + 1].lower()
        is_bare = self.text[end + 1 : end + 2] != UNDERLINE and longer != word
        if is_bare and longer in self.words and (word not in self.words or self._ends_are_bare):
            return self.keyword(self.words[longer], start, end + 1)
        if word in self.words:
            return self.keyword(self.words[word], start, end)
        # Keywords need no blank between them.
        for length in range(len(word), 1, -1):
            first, rest = word[:length], word[length:]
            if first in KEYWORDS or (first in self.words and rest.startswith(tuple(self.words))):
                return self.keyword(self.words[first], start, start + 2 * length)
        return self.marked_word(word, start, end)

    @cached_property
    def _ends_are_bare(self) -> bool:
        """Only this tells `impl` with a bare `l` from `imp` and a variable."""
        return f"{UNDERLINE.join('begin')}{UNDERLINE}" not in self.text.lower()

    @pattern(NAME)
    def t_name(self, lexeme: Lexeme) -> Token:
        return self.name(lexeme.lexpos, self.lexer.lexpos)

    @pattern(number_pattern(TEN))
    def t_number(self, lexeme: Lexeme) -> Token:
        return self.number(lexeme)

    @pattern(f"'|{QUOTE}")
    def t_string(self, lexeme: Lexeme) -> Token:
        return self.string(lexeme.lexpos, lexeme.value)

    @pattern(SIGN)
    def t_sign(self, lexeme: Lexeme) -> Token:
        return self.sign(lexeme)

    @pattern(".")
    def t_stray(self, lexeme: Lexeme) -> Token:
        return self.stray(lexeme)
