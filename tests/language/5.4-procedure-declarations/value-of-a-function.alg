begin integer i;
  integer procedure last; begin last := 1; last := 2.5 end;
  real procedure unset; ; comment warning: nothing is assigned;
  integer procedure nested(n); value n; integer n;
  begin procedure set; nested := n;
    set; if n > 0 then i := nested(n - 1)
  end;
  integer procedure hidden; begin hidden := 4; begin integer hidden; hidden := 5 end end;
  integer procedure older(n, p); value n; integer n; procedure p;
  begin procedure set; older := 7;
    if n = 0 then p else i := older(0, set)
  end;
  outinteger(1, last); outreal(1, unset); outinteger(1, nested(3)); outinteger(1, i); outinteger(1, hidden); crlf;
  comment expect: 3 0 3 2 4;
  outinteger(1, older(1, last)); outinteger(1, i); crlf; comment expect: 7 0;
end
