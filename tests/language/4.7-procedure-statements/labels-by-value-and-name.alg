begin integer i; switch s := A, B; switch r := C, D;
  procedure early(l); value l; label l; begin i := 2; go to l end;
  procedure late(l); label l; begin i := 2; go to l end;
  i := 1; early(s[i]);
A: outstring(1, "A");
B: outstring(1, "B"); i := 1; late(r[i]);
C: outstring(1, "C");
D: outstring(1, "D"); i := 1; early(if i = 1 then E else F);
E: outstring(1, "E");
F: early(s[3]); late(s[0]); outstring(1, "F"); crlf; comment expect: ABDEF;
end
