begin integer array x[1:3]; Boolean done;
  procedure next(a, n) last: (finished); value n; integer array a; integer n; Boolean finished;
  begin own integer array c[1:n]; integer i, j, t;
    for i := 2 step 1 until n do
      if c[i] < i - 1 then
      begin j := if i ÷ 2 × 2 = i then c[i] + 1 else 1;
        t := a[j]; a[j] := a[i]; a[i] := t; c[i] := c[i] + 1; go to exit
      end
      else c[i] := 0;
    finished := true;
  exit:
  end Heap's method;
  x[1] := 1; x[2] := 2; x[3] := 3;
again: outinteger(1, 100 × x[1] + 10 × x[2] + x[3]); next(x, 3, done); if ¬ done then go to again;
  crlf; comment expect: 123 213 312 132 231 321;
end
