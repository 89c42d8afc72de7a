begin integer i; integer array a[0:0];
  integer procedure t(n); value n; integer n; begin outinteger(1, n); t := n end;
  comment Each test evaluates the variable, the limit and the step, and each increment the
    variable twice and the step;
  for i := t(5) step t(1) until t(6) do outstring(1, "body "); crlf;
  comment expect: 5 6 1 body 1 6 1 body 1 6 1;
  for a[t(0)] := t(5) step t(1) until t(5) do outstring(1, "body "); crlf;
  comment expect: 0 5 0 5 1 body 0 0 1 0 5 1;
  i := 0;
  for a[t(0)] := t(7), t(8) while t(i) < 2 do i := i + 1; crlf; comment expect: 0 7 0 8 1 0 8 2;
end
