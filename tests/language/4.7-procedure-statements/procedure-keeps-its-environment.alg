begin
  integer procedure zero; zero := 0;
  procedure p(n, f); value n; integer n; integer procedure f;
  begin integer calls;
    integer procedure digits; begin calls := calls + 1; digits := 10 × f + n end;
    if n < 4 then p(n + 1, digits) else outinteger(1, digits + f);
    outinteger(1, calls)
  end;
  p(1, zero); crlf; comment expect: 1357 1 2 2 2;
end
