comment DEPENDENTROW looks at a root x of the equations of FINDROOT. Its value is 0 if the
  root stands alone, and otherwise an equation that says nothing new. Singular
  derivatives do not settle that, since a double root has them too. So an unknown that
  they leave free is moved, to see whether the others can follow it;

integer procedure DEPENDENTROW(n, x, low, high, first, column, residuals, jacobian);
  value n, x;
  integer n; array x, low, high; integer array first, column;
  Boolean procedure residuals, jacobian;
begin
  array a[1:first[n + 1]], r, size, scale, moved[1:n];
  integer array group[0:n];
  real shift;
  integer room, row, free, pass, i, e;
  Boolean holds;
  real singular, part, reach;
  integer most passes;

  comment These are our own choices, made by trial on the problems of the tests. A pivot below
    singular counts as none. The free unknown is moved by a part of itself, and the others have so
    many passes to follow it, going at most reach times their size;
  singular := epsilon ↑ 0.4; part := 0.03; reach := 1000; most passes := 20;

  DEPENDENTROW := 0;
  if ¬residuals(x, r, size) then go to finish;
  for i := 1 step 1 until n do scale[i] := if abs(x[i]) < ⏨-100 then 1 else abs(x[i]);
  if ¬jacobian(x, a) then
    DIFFERENCES(n, x, low, high, first, column, residuals, r, size, scale, group, a);
  for e := 1 step 1 until first[n + 1] - 1 do
    a[e] := (if abs(a[e]) > ⏨100 then ⏨100 else a[e]) × scale[column[e]];
  room := 4 × n + 3 × first[n + 1];
enlarged:
  begin
    integer array place[1:room];
    array factor[1:room];

    row := SPARSEFACTOR(n, first, column, a, singular, room, place, factor);
    if row < 0 then begin room := 3 × room; go to enlarged end;
    if row = 0 then go to finish;
    for i := 1 step 1 until n do if place[i] = 0 then free := place[n + i];

    for shift := part, -part do
    begin
      for i := 1 step 1 until n do moved[i] := x[i];
      moved[free] := x[free] + shift × scale[free];
      for pass := 1 step 1 until most passes do
      begin
        for i := 1 step 1 until n do
          if moved[i] < low[i] ∨ moved[i] > high[i] ∨ abs(moved[i] - x[i]) > reach × scale[i]
          then go to other way;
        if ¬residuals(moved, r, size) then go to other way;
        holds := true;
        for i := 1 step 1 until n do
          if abs(r[i]) > 100 × epsilon × (if size[i] > 0 then size[i] else factor[n + i]) then
            holds := false;
        if holds then begin DEPENDENTROW := row; go to finish end;
        if ¬SPARSEBACK(n, place, factor, r, r) then go to other way;
        for i := 1 step 1 until n do moved[i] := moved[i] - r[i] × scale[i]
      end;
    other way:
    end
  end;
finish:
end DEPENDENTROW;
