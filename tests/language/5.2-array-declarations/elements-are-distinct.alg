begin integer array a[-1:1, 0:2, 2:4]; integer i, j, k, n, right;
  for i := -1, 0, 1 do for j := 0, 1, 2 do for k := 2, 3, 4 do a[i, j, k] := n := n + 1;
  for i := -1, 0, 1 do for j := 0, 1, 2 do for k := 2, 3, 4 do
    if a[i, j, k] = 9 × (i + 1) + 3 × j + k - 1 then right := right + 1;
  outinteger(1, right); crlf; comment expect: 27;
end
