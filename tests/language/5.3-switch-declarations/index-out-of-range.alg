begin integer i; switch s := L, r[5]; switch r := L;
  procedure p(w); switch w; go to w[i];
  for i := 0, -1, 2, 3, maxint do begin go to s[i]; p(s); go to r[i]; outstring(1, ".") end;
L: crlf; comment expect: .....;
end
