begin integer i; switch s := if i = 1 then L else M;
  i := 1;
  begin integer i; i := 2; go to s[1]; L: outstring(1, "inner") end;
M: outstring(1, "M");
L: outstring(1, "L"); crlf; comment expect: L;
end
