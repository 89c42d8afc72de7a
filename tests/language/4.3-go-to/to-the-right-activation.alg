begin
  procedure p(n, l); value n; integer n; label l;
  begin
    if n = 5 then go to l;
    p(n + 1, if n = 2 then here else l);
    outstring(1, "back ");
  here: outinteger(1, n)
  end;
  p(0, never); crlf; comment expect: 2 back 1 back 0;
never:
end
