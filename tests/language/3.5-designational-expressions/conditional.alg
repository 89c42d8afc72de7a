begin integer i;
  switch s := A, B; switch r := C, D;
  for i := 1 step 1 until 5 do
  begin switch here := next;
    go to if i < 3 then (if i = 1 then one else (two)) else if i = 3 then here[1] else here[i];
    outstring(1, "none "); go to next;
  one: outstring(1, "one "); go to next;
  two: outstring(1, "two ");
  next:
  end;
  crlf; comment expect: one two none none;
  go to if i = 0 then s[1] else r[if i = 6 then 2 else 1];
A: outstring(1, "A"); B: outstring(1, "B"); C: outstring(1, "C"); D: outstring(1, "D"); crlf;
comment expect: D;
end
