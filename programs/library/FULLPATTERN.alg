comment FULLPATTERN fills first[1:n + 1] and column[1:n × n] with the pattern of a
  matrix that has every entry, row by row. SPARSESOLVE explains patterns;

procedure FULLPATTERN(n, first, column);
  value n;
  integer n; integer array first, column;
begin
  integer i, j;
  for i := 0 step 1 until n do first[i + 1] := i × n + 1;
  for i := 0 step 1 until n - 1 do
    for j := 1 step 1 until n do column[i × n + j] := j
end FULLPATTERN;
