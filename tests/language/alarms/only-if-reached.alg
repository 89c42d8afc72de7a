begin real x; integer i;
  if false then begin x := 1 / 0; i := 1 ÷ 0; i := 0 ↑ 0; x := sqrt(-1); i := 9 ↑ 99 end;
  outstring(1, "reached"); crlf; comment expect: reached;
  x := 0.0 / 0; comment alarm: division by zero;
end
