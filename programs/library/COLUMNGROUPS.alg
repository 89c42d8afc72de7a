comment COLUMNGROUPS sorts the columns of a pattern (see SPARSESOLVE) into groups that
  share no row, so that one evaluation gives the differences for a whole group. It
  fills group[1:n], and puts the number of groups in group[0];

procedure COLUMNGROUPS(n, first, column, group);
  value n;
  integer n; integer array first, column, group;
begin
  integer array row, down[0:first[n + 1]], top[1:n], barred[0:n];
  integer i, j, e, p, g;
  Boolean crowded;

  crowded := false; group[0] := 0;
  for i := 1 step 1 until n do
  begin
    group[i] := 0;
    if 2 × (first[i + 1] - first[i]) > n then crowded := true;
    for e := first[i] step 1 until first[i + 1] - 1 do
    begin row[e] := i; down[e] := top[column[e]]; top[column[e]] := e end
  end;
  for j := 1 step 1 until n do
  begin
    if crowded then g := j
    else
    begin
      down[0] := top[j]; e := g := 0;
      for e := down[e] while e ≠ 0 do
        for p := first[row[e]] step 1 until first[row[e] + 1] - 1 do
          barred[group[column[p]]] := j;
      for g := g + 1 while barred[g] = j do
    end;
    group[j] := g;
    if g > group[0] then group[0] := g
  end
end COLUMNGROUPS;
