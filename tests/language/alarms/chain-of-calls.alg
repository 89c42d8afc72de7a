begin integer array a[1:3];
  procedure inner(k); value k; integer k;
    a[k] := 0; comment alarm: subscript out of bounds: a[4] is outside a[1:3];
  procedure outer(k); value k; integer k;
    inner(k + 1); comment note: in 'inner';
  outstring(1, "kept"); comment expect: kept;
  outer(3); comment note: in 'outer';
  comment remark: k = 4;
end
