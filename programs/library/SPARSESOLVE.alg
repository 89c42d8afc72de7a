comment SPARSESOLVE solves n linear equations a x = b of which most coefficients are
  zero. Its value is 0, or else the number of a row that depends on the others.

  first, column  the pattern: row i has the entries first[i] to first[i + 1] - 1,
                 in any order, and entry e stands in column[e]. first[1] is 1
  a              the coefficient of each entry, below ⏨150 in size, left unchanged
  b              the right-hand sides b[1:n], left unchanged
  x              another array, which receives the solution x[1:n];

integer procedure SPARSESOLVE(n, first, column, a, b, x);
  value n;
  integer n; integer array first, column; array a, b, x;
begin
  integer room, row, pass, i, e;
  room := 4 × n + 3 × first[n + 1];
enlarged:
  begin
    integer array place[1:room];
    array factor[1:room], rest[1:n];
    real size, term;
    Boolean exact;

    row := SPARSEFACTOR(n, first, column, a, epsilon ↑ 0.8, room, place, factor);
    if row < 0 then begin room := 3 × room; go to enlarged end;
    if ¬SPARSEBACK(n, place, factor, b, x) ∧ row = 0 then row := place[n];

    comment Solving again for what is left over gives tiny unknowns all their digits;
    for pass := 1 step 1 until (if row = 0 then 4 else 0) do
    begin
      exact := true;
      for i := 1 step 1 until n do
      begin
        rest[i] := b[i]; size := abs(b[i]);
        for e := first[i] step 1 until first[i + 1] - 1 do
        begin
          term := a[e] × x[column[e]];
          rest[i] := rest[i] - term; size := size + abs(term)
        end;
        if abs(rest[i]) > 4 × epsilon × size then exact := false
      end;
      if exact then go to finish;
      if ¬SPARSEBACK(n, place, factor, rest, rest) then go to finish;
      for i := 1 step 1 until n do x[i] := x[i] + rest[i]
    end
  end;
finish:
  SPARSESOLVE := row
end SPARSESOLVE;
