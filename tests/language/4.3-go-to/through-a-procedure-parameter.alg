begin
  procedure idle; ;
  procedure p(n, q); value n; integer n; procedure q;
  begin
    procedure leave; go to out;
    if n = 3 then q else if n = 1 then p(n + 1, leave) else p(n + 1, q);
    outstring(1, "returned ");
  out: outinteger(1, n)
  end;
  p(0, idle); crlf; comment expect: 1 returned 0;
end
