begin integer i;
  procedure p(x, store); integer x; Boolean store;
    if store then x := 1 else outinteger(1, x); comment alarm: actual parameter '(i)' is not a variable;
  p(i + 2, false); p(i, true); p(i, false); crlf; comment expect: 2 1;
  p((i), true); comment note: in 'p';
end
