begin switch none := done;
  procedure p(n, w); value n; integer n; switch w;
  begin switch mine := w[1], here;
    if n = 3 then go to w[1];
    if n = 0 then begin switch first := mine[2]; p(1, first) end else p(n + 1, mine);
    outstring(1, "returned ");
  here: outinteger(1, n)
  end;
  p(0, none);
done: crlf; comment expect: 0;
end
