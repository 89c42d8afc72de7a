begin integer n;
  go to deep;
  begin outinteger(1, 0);
  back: outinteger(1, 3);
    begin outinteger(1, 4); deep: outinteger(1, 1) end;
    outinteger(1, 2)
  end;
  n := n + 1; if n = 1 then go to back;
  crlf; comment expect: 1 2 3 4 1 2;
end
