comment QUADRATIC finds the move[1:n] that makes  slope move + move curve move / 2  least, under
  m linear constraints  c + rows move ≥ 0,  of which the first are equalities. It uses the dual
  method of Goldfarb and Idnani: from the unconstrained minimum, the most violated constraint is
  made to hold, and any that then pulls the wrong way is let go. Its value is
  0  solved    1  curve is not positive definite    2  the constraints cannot all hold

  price  receives each constraint's Lagrange multiplier;

integer procedure QUADRATIC(n, m, equalities, curve, slope, rows, c, move, price);
  value n, m, equalities;
  integer n, m, equalities; array curve, slope, rows, c, move, price;
begin
  comment In terms of y, which is move times the Cholesky factor, the curvature is 1. The normals
    of the constraints that are held are then factored as Q R. Those of the one being added are
    z, which is across them all, and r along them. u holds their multipliers;
  array lower, Q, R[1:n, 1:n], normal[0:m, 1:n], y, z, r, u[1:n], length, way[1:m];
  integer array held[1:n];
  real s, worst, full, partial, gained, dependent, negligible;
  integer count, adding, leaving, pass, i, j, k;

  procedure project(row, columns);
    value row, columns; integer row, columns;
  begin
    integer again, j, k; real s;
    for j := 1 step 1 until n do z[j] := way[row] × normal[row, j];
    for k := 1 step 1 until columns do r[k] := 0;
    for again := 1, 2 do
      for k := 1 step 1 until columns do
      begin
        s := 0;
        for j := 1 step 1 until n do s := s + Q[k, j] × z[j];
        r[k] := r[k] + s;
        for j := 1 step 1 until n do z[j] := z[j] - s × Q[k, j]
      end
  end project;

  real procedure norm;
  begin
    integer j; real s;
    s := 0;
    for j := 1 step 1 until n do s := s + z[j] × z[j];
    norm := sqrt(s)
  end norm;

  procedure factor from(first);
    value first; integer first;
  begin
    integer j, k;
    for k := first step 1 until count do
    begin
      project(held[k], k - 1); R[k, k] := norm;
      for j := 1 step 1 until k - 1 do R[j, k] := r[j];
      for j := 1 step 1 until n do Q[k, j] := z[j] / R[k, k]
    end
  end factor from;

  comment A constraint's value at y. What is only the rounding of its terms counts as 0;
  real procedure slack(i);
    value i; integer i;
  begin
    integer j; real s, size;
    s := c[i]; size := abs(s);
    for j := 1 step 1 until n do
    begin s := s + normal[i, j] × y[j]; size := size + abs(normal[i, j] × y[j]) end;
    slack := if abs(s) < negligible × size then 0 else s
  end slack;

  comment These are our own choices. A normal that lies this near the others depends on them;
  dependent := epsilon ↑ 0.55; negligible := 1000 × epsilon;

  QUADRATIC := 1;
  for i := 1 step 1 until n do
    for j := 1 step 1 until i do
    begin
      s := curve[i, j];
      for k := 1 step 1 until j - 1 do s := s - lower[i, k] × lower[j, k];
      if j = i ∧ s ≤ 10 × epsilon × curve[i, i] then go to finish;
      lower[i, j] := if j = i then sqrt(s) else s / lower[j, j]
    end;
  for i := 0 step 1 until m do
  begin
    for j := 1 step 1 until n do
    begin
      s := if i = 0 then slope[j] else rows[i, j];
      for k := 1 step 1 until j - 1 do s := s - lower[j, k] × normal[i, k];
      z[j] := normal[i, j] := s / lower[j, j]
    end;
    if i > 0 then begin length[i] := norm + ⏨-100; price[i] := 0 end
  end;
  for j := 1 step 1 until n do y[j] := -normal[0, j];

  QUADRATIC := 2; count := 0;
  for pass := 1 step 1 until 10 × (m + n) do
  begin
    adding := 0; worst := 0;
    for i := 1 step 1 until m do
      if way[i] = 0 then
      begin
        s := slack(i) / length[i];
        if i ≤ equalities then s := -abs(s);
        if s < worst then begin worst := s; adding := i end
      end;
    if adding = 0 then go to solved;
    way[adding] := if slack(adding) > 0 then -1 else 1; gained := 0;
  approach:
    project(adding, count);
    for k := count step -1 until 1 do
    begin
      for j := k + 1 step 1 until count do r[k] := r[k] - R[k, j] × r[j];
      r[k] := r[k] / R[k, k]
    end;
    s := norm; leaving := 0; partial := maxreal;
    full := if s > dependent × length[adding] ∧ count < n
      then abs(slack(adding)) / s / s else maxreal;
    for k := 1 step 1 until count do
      if held[k] > equalities ∧ r[k] × length[held[k]] > dependent × length[adding] then
      begin if u[k] / r[k] < partial then begin partial := u[k] / r[k]; leaving := k end end;
    s := if full < partial then full else partial;
    if s > ⏨150 then
    begin
      comment A constraint that repeats others may miss by the error of their derivatives;
      for j := 1 step 1 until n do z[j] := y[j];
      if abs(slack(adding)) > dependent × length[adding] × norm then go to finish;
      go to passed over
    end;
    for j := 1 step 1 until (if full < maxreal then n else 0) do y[j] := y[j] + s × z[j];
    for k := 1 step 1 until count do u[k] := u[k] - s × r[k];
    gained := gained + s;
    if partial < full then
    begin
      way[held[leaving]] := 0; count := count - 1;
      for k := leaving step 1 until count do begin held[k] := held[k + 1]; u[k] := u[k + 1] end;
      factor from(leaving);
      go to approach
    end;
    count := count + 1; held[count] := adding; u[count] := gained; factor from(count);
  passed over:
  end;
  go to finish;

solved:
  QUADRATIC := 0;
  for k := 1 step 1 until count do price[held[k]] := way[held[k]] × u[k];
  for i := n step -1 until 1 do
  begin
    s := y[i];
    for k := i + 1 step 1 until n do s := s - lower[k, i] × move[k];
    move[i] := s / lower[i, i]
  end;
finish:
end QUADRATIC;
