begin integer n;
  comment Together these arrays would be more than the store; comment arithmetic: facom202;
  procedure p; begin Boolean array a[1:1000000]; go to again end;
again: n := n + 1;
  if n ≤ 55 then p;
  outinteger(1, n); crlf; comment expect: 56;
end
