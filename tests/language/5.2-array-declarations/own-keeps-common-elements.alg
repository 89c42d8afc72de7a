begin
  procedure p(low, high, mark); value low, high, mark; integer low, high, mark;
  begin own integer array a[low:high]; integer i;
    for i := low step 1 until high do begin outinteger(1, a[i]); a[i] := mark + i end
  end;
  procedure q(n); value n; integer n;
  begin own real array m[1:n, -n:0]; outreal(1, m[1, 0]); outreal(1, m[n, -n]); m[1, 0] := m[n, -n] := n end;
  p(1, 3, 10); p(1, 3, 20); crlf; comment expect: 0 0 0 11 12 13;
  p(2, 5, 30); crlf; comment expect: 22 23 0 0;
  p(-1, 2, 40); crlf; comment expect: 0 0 0 32;
  p(1, 0, 0); p(1, 2, 0); crlf; comment expect: 0 0;
  q(2); q(3); q(2); crlf; comment expect: 0 0 2 0 3 2;
end
