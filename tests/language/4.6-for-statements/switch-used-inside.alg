begin integer i;
  switch s := A, B;
  procedure skip; go to C;
  for i := 1, 2 do
  begin go to s[i];
  A: outstring(1, "a"); skip;
  B: outstring(1, "b");
  C:
  end;
  crlf; comment expect: ab;
  go to s[1]; comment alarm: cannot jump into a for statement;
end
