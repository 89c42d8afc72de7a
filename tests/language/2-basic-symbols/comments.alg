begin comment one; comment two, with begin and end and 'an odd quote;
  comment three;
  integer i; comment between declarations; comment again;
  procedure p(x); comment in a heading; value x; comment here too; integer x; comment and here;
    outinteger(1, x);
  comment;
  begin p(1) end this runs to the semicolon;
  begin begin p(2) end this runs to the next end;
  if false then begin p(0) end this runs to the next else p(3);
  begin p(4) end the endless elsewhere is no keyword;
  begin p(5) end of 1 + ( ] $ ? odd symbols;
  crlf; comment expect: 1 2 3 4 5;
end of the program
