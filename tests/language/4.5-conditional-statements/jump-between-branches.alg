begin integer i;
  for i := 1, 2 do
  begin
    if i = 1 then begin outstring(1, "a"); go to other; this: outstring(1, "b") end
    else begin outstring(1, "c"); go to this; other: outstring(1, "d") end;
    outstring(1, ".")
  end;
  crlf; comment expect: ad.cb.;
end
