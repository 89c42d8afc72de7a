begin integer i; Boolean b;
  switch s := if b then A else B, r[i], s[i + 2], C;
  switch r := D, E;
  go to s[1];
A: outstring(1, "A"); i := 1; go to s[2];
B: outstring(1, "B"); b := true; go to s[1];
C: outstring(1, "C"); go to s[1.5];
D: outstring(1, "D"); i := 2; go to s[3];
E: crlf; comment expect: BADC;
end
