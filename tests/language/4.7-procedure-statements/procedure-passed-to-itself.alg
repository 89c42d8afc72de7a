begin
  integer procedure factorial(f, n); value n; integer procedure f; integer n;
    factorial := if n = 0 then 1 else n × f(f, n - 1);
  integer procedure loose(f, n); loose := if n = 0 then 0 else n + f(f, n - 1);
  procedure ping(p, q, n); if n > 0 then begin outstring(1, "ping "); p(q, p, n - 1) end;
  procedure pong(p, q, n); if n > 0 then begin outstring(1, "pong "); p(q, p, n - 1) end;
  outinteger(1, factorial(factorial, 10)); outinteger(1, loose(loose, 10)); ping(pong, ping, 3);
  crlf; comment expect: 3628800 55 ping pong ping;
end
