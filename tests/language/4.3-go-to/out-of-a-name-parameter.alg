begin
  integer procedure p(n, x); value n; integer n, x;
  begin integer procedure escape; go to out; comment warning: nothing is assigned;
    if n = 4 then p := x else if n = 1 then p := p(n + 1, escape + 1) else p := p(n + 1, x) + 100;
    go to done;
  out: p := n;
  done:
  end;
  outinteger(1, p(0, 0)); crlf; comment expect: 101;
end
