begin integer n; switch s := A, B, C, D, done;
next: n := n + 1; go to s[n];
  if 1 ÷ 0 = 0 then A: outstring(1, "a")
  else B: if n = 0 then begin outstring(1, "x"); C: outstring(1, "c") end
  else begin outstring(1, "e"); D: outstring(1, "d") end;
  outstring(1, "."); go to next;
done: crlf; comment expect: a.ed.c.d.;
end
