begin integer array n[1:2]; comment arithmetic: facom202;
  procedure copy(a); array a; a[2] := a[1];
  n[1] := 2 ↑ 40 + 1; copy(n); outinteger(1, n[1] - n[2]); crlf; comment expect: 1;
end
