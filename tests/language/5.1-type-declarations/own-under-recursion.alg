begin integer i;
  procedure p(n); value n; integer n;
  begin own integer calls; calls := calls + 1; if n > 0 then p(n - 1); outinteger(1, calls) end;
  integer procedure outer;
  begin integer procedure inner; begin own integer n; inner := n := n + 1 end;
    outer := inner
  end;
  procedure inc(v); v := v + 1;
  procedure q; begin own integer n; inc(n); outinteger(1, n) end;
  p(2); p(0); crlf; comment expect: 3 3 3 4;
  for i := 1 step 1 until 2 do outinteger(1, outer); outinteger(1, outer); q; q; crlf;
  comment expect: 1 2 3 1 2;
end
