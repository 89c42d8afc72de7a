begin
  printstring('begin comment end'); crlf; comment expect: begin comment end;
  printstring(`a `nested `twice'' string'); crlf; comment expect: a `nested `twice'' string;
  outinteger(1, length(`a`b'c')); outinteger(1, length("")); outinteger(1, length(";")); crlf;
  comment expect: 5 0 1;
  outstring(1, "one " "two \"three\" \\"); crlf; comment expect: one two "three" \;
  outstring(1, "{0} %s {} $x"); crlf; comment expect: {0} %s {} $x;
end
