comment MARQUARDT moves x downhill in the sum of squares of the residuals, by the method
  of Levenberg and Marquardt, to give Newton's method a better start. Singular
  derivatives do not stop it. The parameters are as for FINDROOT, and

  relative  if true, each residual is measured against its terms and each move against
            its unknown. If false, the residuals count as they are written;

procedure MARQUARDT(n, x, low, high, first, column, residuals, jacobian, watch, relative);
  value n, relative;
  integer n; array x, low, high; integer array first, column;
  Boolean procedure residuals, jacobian; procedure watch; Boolean relative;
begin
  comment With A the scaled derivatives, a move d and the residuals p that it leaves
    solve  p - A d = r  and  A' p + damping d = 0,  which is as sparse as A.
    Entry e of A is entry e + i of row i there, and entry twin[e] in the lower half;
  integer array start[1:2 × n + 1], across[1:2 × (first[n + 1] + n)], twin[1:first[n + 1]],
    free[1:n], group[0:n];
  array a[1:first[n + 1]], both[1:2 × (first[n + 1] + n)], b, d[1:2 × n],
    r, size, trial, unit, scale, norm, typical[1:n];
  real damping, height, lower, s;
  integer pass, crawls, i, j, e;
  real first damping, least damping, most damping, crawl, reach;
  integer most crawls, most passes;

  comment The sum of squares at a point, or ⏨300 outside the domain;
  real procedure height at(point);
    array point;
  begin
    real sum; integer i;
    height at := ⏨300; sum := 0;
    if ¬residuals(point, r, size) then go to finish;
    for i := 1 step 1 until n do
    begin
      if abs(r[i]) > ⏨100 ∨ abs(r[i]) × ⏨-100 > unit[i] then go to finish;
      sum := sum + (r[i] / unit[i]) ↑ 2
    end;
    height at := sum;
  finish:
  end height at;

  comment These are our own choices, made by trial on the problems of the tests. The damping starts
    at first damping, and the search ends when it leaves its range, or after so many passes that
    gain under 2 per cent. No move is more than reach times its unknown;
  first damping := 0.1; least damping := ⏨-12; most damping := ⏨8; crawl := 0.98; reach := 100;
  most crawls := 10; most passes := 80;

  for e := 1 step 1 until first[n + 1] - 1 do free[column[e]] := free[column[e]] + 1;
  for i := 1 step 1 until n + 1 do start[i] := first[i] + i - 1;
  for j := 1 step 1 until n do
  begin
    start[n + j + 1] := start[n + j] + free[j] + 1; free[j] := start[n + j];
    across[start[j]] := j; both[start[j]] := unit[j] := 1; across[free[j]] := n + j;
    typical[j] := if abs(x[j]) < ⏨-100 then 1 else abs(x[j])
  end;
  for i := 1 step 1 until n do
    for e := first[i] step 1 until first[i + 1] - 1 do
    begin
      j := column[e]; twin[e] := free[j] := free[j] + 1;
      across[e + i] := n + j; across[twin[e]] := i
    end;

  if height at(x) = ⏨300 then go to finish;
  damping := first damping; crawls := 0;
  for pass := 0 step 1 until most passes do
  begin
    if ¬jacobian(x, a) then
      DIFFERENCES(n, x, low, high, first, column, residuals, r, size, typical, group, a);
    for j := 1 step 1 until n do
    begin
      norm[j] := norm[j] / 2;
      scale[j] := abs(x[j]) + (if low[j] = 0 then ⏨-100 else 0.1 × typical[j])
    end;
    height := 0;
    for i := 1 step 1 until n do
    begin
      s := size[i] + abs(r[i]) + ⏨-200;
      for e := first[i] step 1 until first[i + 1] - 1 do
      begin
        j := column[e];
        if abs(a[e]) > ⏨100 then a[e] := sign(a[e]) × ⏨100;
        if abs(a[e]) > norm[j] then norm[j] := abs(a[e]);
        s := s + abs(a[e]) × scale[j]
      end;
      if relative then unit[i] := s;
      b[i] := r[i] / unit[i]; height := height + b[i] ↑ 2
    end;
    watch(pass, x, sqrt(height));
    if ¬relative then for j := 1 step 1 until n do scale[j] := 1 / (norm[j] + ⏨-100);
    for i := 1 step 1 until n do
      for e := first[i] step 1 until first[i + 1] - 1 do
      begin s := a[e] × scale[column[e]] / unit[i]; both[twin[e]] := s; both[e + i] := -s end;

    for damping := damping / 5, 4 × damping while lower ≥ height do
    begin
      if damping > most damping then go to finish;
      for j := 1 step 1 until n do both[start[n + j]] := damping;
      if SPARSESOLVE(2 × n, start, across, both, b, d) ≠ 0 then go to finish;
      for j := 1 step 1 until n do
      begin
        s := d[n + j] × scale[j];
        if abs(s) > reach × (abs(x[j]) + typical[j]) then
          s := sign(s) × reach × (abs(x[j]) + typical[j]);
        trial[j] := STEPWITHIN(x[j], s, low[j], high[j]);
        if abs(trial[j]) > ⏨100 then go to finish
      end;
      lower := height at(trial)
    end;
    damping := damping / 4;
    for j := 1 step 1 until n do x[j] := trial[j];
    if lower > crawl × height then crawls := crawls + 1;
    if crawls > most crawls ∨ damping < least damping then go to finish
  end;
finish:
end MARQUARDT;
