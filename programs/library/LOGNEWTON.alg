comment LOGNEWTON moves x by Newton's method in the logarithms of the unknowns, and of the two
  sides of each equation, to give the ordinary method a better start. A law of mass action is
  then a straight line, so a root of ⏨-30 is only a few steps from 1. No unknown changes its
  sign. The parameters are as for FINDROOT;

procedure LOGNEWTON(n, x, low, high, first, column, residuals, jacobian, watch);
  value n;
  integer n; array x, low, high; integer array first, column;
  Boolean procedure residuals, jacobian; procedure watch;
begin
  array a[1:first[n + 1]], r, size, from, gap, move[1:n];
  integer array group[0:n];
  real plus, minus, rising, falling, longest, worst, least, share;
  integer pass, gained, i, j, e;
  real near enough;
  integer most passes, idle passes;

  comment These are our own choices, made by trial on the problems of the tests. It stops when the
    sides of every equation are near enough in ratio, or after so many passes in all or without
    gain;
  near enough := 0.001; most passes := 50; idle passes := 15;

  if ¬residuals(x, r, size) then go to finish;
  for pass := 0 step 1 until most passes do
  begin
    for j := 1 step 1 until n do
    begin
      from[j] := abs(x[j]);
      if from[j] < ⏨-140 ∨ from[j] > ⏨90 ∨ abs(r[j]) > ⏨100 then go to finish
    end;
    if ¬jacobian(x, a) then
      DIFFERENCES(n, x, low, high, first, column, residuals, r, size, from, group, a);
    worst := 0;
    for i := 1 step 1 until n do
    begin
      comment plus and minus are the sums of the terms of each sign. A derivative is put down
        to the one with its own sign, and tells the size of one that rounding has lost;
      rising := falling := 0;
      for e := first[i] step 1 until first[i + 1] - 1 do
      begin
        a[e] := (if abs(a[e]) > ⏨100 then sign(a[e]) × ⏨100 else a[e]) × x[column[e]];
        if a[e] > 0 then rising := rising + a[e] else falling := falling - a[e]
      end;
      share := (size[i] - abs(r[i])) / 2;
      if share ≤ 100 × epsilon × size[i] then
        share := (if r[i] > 0 then falling else rising) / 2 + ⏨-12 × abs(r[i]) + ⏨-290;
      plus := share + (if r[i] > 0 then r[i] else 0);
      minus := share - (if r[i] < 0 then r[i] else 0);
      gap[i] := ln(minus) - ln(plus);
      if abs(gap[i]) > worst then worst := abs(gap[i]);
      for e := first[i] step 1 until first[i + 1] - 1 do
        a[e] := a[e] / ((if a[e] > 0 then plus else minus) + ⏨-6 × abs(a[e]))
    end;
    watch(pass, x, worst);
    if pass = 0 ∨ worst < 0.9 × least then begin least := worst; gained := pass end;
    if worst < near enough ∨ pass > gained + idle passes then go to finish;
    SPARSESOLVE(n, first, column, a, gap, move);

    longest := 0;
    for j := 1 step 1 until n do
    begin from[j] := x[j]; if abs(move[j]) > longest then longest := abs(move[j]) end;
    comment The limit on a step tightens, which breaks a cycle;
    share := 100 / (pass + 8);
    share := if longest > share then share / longest else 1;
    for share := share, share / 3 while share × longest > 0.01 do
    begin
      for j := 1 step 1 until n do
        x[j] := STEPWITHIN(from[j], from[j] × (exp(share × move[j]) - 1), low[j], high[j]);
      if residuals(x, r, size) then go to moved
    end;
    for j := 1 step 1 until n do x[j] := from[j];
    go to finish;
  moved:
  end;
finish:
end LOGNEWTON;
