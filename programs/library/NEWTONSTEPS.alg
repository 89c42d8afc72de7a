comment NEWTONSTEPS is one attempt by Newton's method, of at most limit steps. The other
  parameters and the value are as for NEWTON.

  damped  if true, a step is halved until it leaves a shorter correction to make
          (P. Deuflhard's test, which no scaling of the equations affects) or clearly
          smaller residuals. If false, it is halved only to stay in the domain, and
          so can climb out of a hollow;

integer procedure NEWTONSTEPS(n, x, low, high, first, column, residuals, jacobian, watch,
    damped, limit, row, misfit);
  value n, damped, limit;
  integer n, limit, row; array x, low, high; integer array first, column;
  Boolean procedure residuals, jacobian; procedure watch; Boolean damped; real misfit;
begin
  comment The columns of a, and the elements of move and next, are in units of scale.
    Lengths are in units of weight. reach[i] is how much of residual i can be blamed
    on the rounding of the unknowns, near where a was taken;
  array a[1:first[n + 1]], r, size, reach, ceiling, from, best, move, next, scale, weight,
    typical[1:n];
  integer array group[0:n];
  real worst, before, least, share, stride, longest, height, s;
  integer room, pass, crawls, drifts, culprit, i, j, e;
  Boolean fresh, reuse, cramped, vanishing, settled;
  real tolerance, huge, least scale, reuse ratio, vanishing part, tiny stride, damped reach,
    least share, full reach;
  integer most crawls;

  comment Evaluates at x, and finds the worst residual;
  Boolean procedure inside;
  begin
    integer i, e; real s;
    inside := false;
    if ¬residuals(x, r, size) then go to finish;
    worst := 0; culprit := 1;
    for i := 1 step 1 until n do
    begin
      if abs(r[i]) > huge then go to finish;
      s := size[i];
      if abs(r[i]) < ⏨-4 × reach[i] then
      begin
        for e := first[i] step 1 until first[i + 1] - 1 do
          if abs(abs(x[column[e]]) - scale[column[e]]) > 0.01 × scale[column[e]]
            ∧ from[column[e]] ≠ 0 then go to stale;
        s := s + reach[i];
      stale:
      end;
      if s < abs(r[i]) then s := abs(r[i]);
      if abs(r[i]) > worst × s then begin worst := abs(r[i]) / s; culprit := i end
    end;
    inside := true;
  finish:
  end inside;

  real procedure length of(v);
    array v;
  begin
    integer j; real sum;
    sum := 0;
    for j := 1 step 1 until n do sum := sum + (v[j] × (scale[j] / weight[j])) ↑ 2;
    length of := sqrt(sum)
  end length of;

  comment These are our own choices, made by trial on the problems of the tests. A root's residuals
    are within the tolerance of their terms. No unknown, residual or derivative may be huge, and an
    unknown's size is at least the least scale of its start;
  tolerance := epsilon ↑ 0.7; huge := ⏨100; least scale := 0.001;
  comment The Jacobian is used again while a step shrinks the next to reuse ratio, and the residuals
    to a tenth. An unknown that falls to vanishing part of its start is tried at zero. A tiny stride
    is always accepted;
  reuse ratio := 0.03; vanishing part := ⏨-5; tiny stride := ⏨-5;
  comment A damped step moves no unknown by more than damped reach times its size, and is given up
    below the least share. A full one moves it by at most full reach;
  damped reach := ⏨4; least share := ⏨-3; full reach := 5;
  comment So many steps that gain almost nothing end the attempt;
  most crawls := if damped then 15 else 30;

  NEWTONSTEPS := 2; row := 1; misfit := 1;
  for j := 1 step 1 until n do
  begin
    if x[j] < low[j] then x[j] := low[j];
    if x[j] > high[j] then x[j] := high[j];
    if abs(x[j]) > huge then go to finish;
    typical[j] := if abs(x[j]) < ⏨-100 then 1 else abs(x[j])
  end;
  if ¬inside then go to finish;
  for i := 1 step 1 until n do ceiling[i] := 1000 × (1 + abs(r[i]));
  least := before := 2; share := 1;
  pass := crawls := drifts := 0; reuse := cramped := false;
  room := 4 × n + 3 × first[n + 1];

enlarged:
  begin
    integer array place[1:room];
    array factor[1:room];

    real procedure height of residuals;
    begin
      integer i; real sum;
      sum := 0;
      for i := 1 step 1 until n do
        sum := sum + (if abs(r[i]) × ⏨-140 > factor[n + i] then ⏨280
          else (r[i] / factor[n + i]) ↑ 2);
      height of residuals := sqrt(sum)
    end height of residuals;

    if cramped then go to eliminate;
  iterate:
    watch(pass, x, worst);
    if worst < least then
    begin
      least := worst; row := culprit;
      for j := 1 step 1 until n do best[j] := x[j]
    end;
    if worst ≤ 2 × epsilon ∨ least ≤ tolerance ∧ worst > 0.7 × before ∨ pass ≥ limit then
      go to stopped;
    comment While the old derivatives still gain a digit a step, they are used again;
    before := worst; fresh := ¬reuse;
    if reuse then
    begin
      for j := 1 step 1 until n do move[j] := next[j];
      go to measure
    end;

  differentiate:
    fresh := true;
    if ¬jacobian(x, a) then
      DIFFERENCES(n, x, low, high, first, column, residuals, r, size, typical, group, a);
    for j := 1 step 1 until n do
    begin
      scale[j] := if abs(x[j]) < ⏨-150 then least scale × typical[j] else abs(x[j]);
      weight[j] := scale[j] + least scale × typical[j]
    end;
    for i := 1 step 1 until n do
    begin
      s := 0;
      for e := first[i] step 1 until first[i + 1] - 1 do
      begin
        j := column[e];
        if abs(a[e]) > huge then a[e] := sign(a[e]) × huge;
        s := s + abs(a[e] × x[j]); a[e] := a[e] × scale[j]
      end;
      reach[i] := if size[i] > 0 ∧ s > ceiling[i] then ceiling[i] else s
    end;
  eliminate:
    if SPARSEFACTOR(n, first, column, a, 8 × epsilon, room, place, factor) < 0 then
    begin room := 3 × room; cramped := true; go to enlarged end;
    if ¬SPARSEBACK(n, place, factor, r, move) then go to stopped;

  measure:
    stride := length of(move); height := height of residuals;
    longest := 0; vanishing := false; settled := true;
    for j := 1 step 1 until n do
    begin
      from[j] := x[j]; s := abs(move[j]) × scale[j];
      if s > longest × (abs(x[j]) + typical[j]) then longest := s / (abs(x[j]) + typical[j]);
      if s > 0.01 × abs(x[j]) ∧ x[j] ≠ 0 then
      begin
        if abs(x[j]) + s < vanishing part × typical[j] ∧ low[j] ≤ 0 ∧ high[j] ≥ 0 then
        begin vanishing := true; x[j] := 0 end
        else settled := false
      end
    end;
    comment Terms that vanish at the root never balance until it is hit exactly;
    if vanishing ∧ settled then
    begin
      if inside then
      begin
        if worst ≤ tolerance then begin pass := pass + 1; reuse := false; go to iterate end
      end
    end;

    share := if ¬damped ∨ share > 0.1 then 1 else 8 × share;
    if damped ∧ share × longest > damped reach then share := damped reach / longest;
  attempt:
    for j := 1 step 1 until n do
    begin
      s := -move[j] × scale[j];
      if ¬damped ∧ abs(s) > full reach × abs(from[j]) + typical[j] then
        s := sign(s) × (full reach × abs(from[j]) + typical[j]);
      x[j] := from[j] + share × s;
      if x[j] ≤ low[j] ∨ x[j] ≥ high[j] then
        x[j] := STEPWITHIN(from[j], share × s, low[j], high[j]);
      if abs(x[j]) > huge then go to stopped
    end;
    if inside then
    begin
      s := if SPARSEBACK(n, place, factor, r, next) then length of(next) else ⏨150;
      reuse := share = 1 ∧ s < reuse ratio × stride ∧ worst < 0.1 × before;
      if ¬damped ∨ stride < tiny stride ∨ s ≤ (1 - share / 4 + 100 × epsilon) × stride then
        go to accepted;
      if height of residuals ≤ (1 - share / 2) × height then go to accepted
    end;
    if ¬fresh then
    begin
      for j := 1 step 1 until n do x[j] := from[j];
      go to if inside then differentiate else stopped
    end;
    share := share / (if share > 0.1 then 2 else 4);
    go to if share > least share ∨ share × stride > least share ∧ share > ⏨-30
      then attempt else stopped;

  accepted:
    pass := pass + 1;
    if ¬fresh ∧ ¬reuse then before := 2;
    comment Far out along an asymptote the terms balance, but the steps stay long;
    if before < sqrt(tolerance) ∧ longest > 0.1 then drifts := drifts + 1;
    if drifts > 2 ∧ longest > 0.1 then begin least := 1; go to stopped end;
    if worst > 0.9 × before ∧ (s > 0.95 × stride ∨ stride < tiny stride ∧ ¬vanishing) then
      crawls := crawls + 1;
    if crawls < most crawls then go to iterate
  end;

stopped:
  settled := true;
  for j := 1 step 1 until n do
    if x[j] ≠ best[j] then begin x[j] := best[j]; settled := false end;
  if ¬settled ∨ least > 2 × epsilon then residuals(x, r, size);
  misfit := least;
  NEWTONSTEPS := if least ≤ tolerance then 0 else 1;
finish:
end NEWTONSTEPS;
