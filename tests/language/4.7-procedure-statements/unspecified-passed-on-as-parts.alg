begin integer array a[1:2]; switch s := L; integer i;
  procedure inc(v); integer v; v := v + 1;
  procedure loose inc(v); v := v + 1;
  procedure jump(l); label l; go to l;
  procedure loose jump(l); go to l;
  procedure parts(r, w); begin inc(r[1]); loose inc(r[1]); loose jump(w[2]); jump(w[1]) end;
  procedure either(c, k, l); loose jump(if c then k else l);
  procedure pair(u, v); u := v := 2.5;
  parts(a, s); outinteger(1, 0);
L: either(false, L, M); outinteger(1, 0);
M: pair(i, a[2]); outinteger(1, a[1]); outinteger(1, a[2]); outinteger(1, i); crlf;
comment expect: 2 3 3;
end
