begin integer i, j, k;
  for i := 1, 2, 3 do
  begin
    for j := 1 step 1 until 3 do
    begin
      for k := 1, k + 1 while true do
      begin
        if i = 3 then go to out;
        if j = 3 then go to next i;
        if k = 2 then go to next j;
        outinteger(1, 100 × i + 10 × j + k)
      end;
    next j:
    end;
  next i:
  end;
out: crlf; comment expect: 111 121 211 221;
  k := 0;
  for i := 1, 2 do again: if k < 3 × i then begin k := k + 1; go to again end;
  outinteger(1, k); crlf; comment expect: 6;
end
