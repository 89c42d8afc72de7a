comment SPARSEBACK solves a x = b with the factors that SPARSEFACTOR left in place
  and factor. x may be the same array as b. A dependent row is ignored, and an
  unknown without a pivot is given 0. The value is false if x would pass ⏨140;

Boolean procedure SPARSEBACK(n, place, factor, b, x);
  value n;
  integer n; integer array place; array factor, b, x;
begin
  array rest[0:n];
  real s;
  integer k, p, from;

  SPARSEBACK := false;
  for k := 1 step 1 until n do
  begin
    if abs(b[k]) × ⏨-140 > factor[n + k] then go to finish;
    rest[k] := b[k] / factor[n + k]
  end;
  from := 4 × n;
  for k := 1 step 1 until n do
  begin
    s := rest[place[k]];
    if abs(s) > ⏨140 then go to finish;
    if s ≠ 0 then
      for p := from + 1 step 1 until place[2 × n + k] do
        rest[place[p]] := rest[place[p]] - factor[p] × s;
    from := place[3 × n + k]
  end;
  for k := n step -1 until 1 do
    if place[k] = 0 then x[place[n + k]] := 0
    else
    begin
      s := rest[place[k]];
      for p := place[2 × n + k] + 1 step 1 until place[3 × n + k] do
        s := s - factor[p] × x[place[p]];
      if abs(s) × ⏨-140 > abs(factor[k]) then go to finish;
      x[place[n + k]] := s / factor[k]
    end;
  SPARSEBACK := true;
finish:
end SPARSEBACK;
