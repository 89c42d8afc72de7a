begin
  comment Pascal's triangle, in an array whose bounds the procedure asks for;
  integer array row[0:5];
  integer n, k;
  proc show_row(a, last); value last; integer array a; integer last;
  begin
    integer i;
    for i := last + 1 step 1 until i_upb(a, 1) do space(1);
    for i := i_lwb(a, 1) step 1 until last do outinteger(1, a[i]);
    newline(1)
  end;
  row[0] := 1;
  for n := 0 step 1 until 5 do begin
    for k := n step -1 until 1 do row[k] := row[k] + row[k - 1];
    if n > 2 implies row[1] = n then show_row(row, n)
  end;
  outstring(1, "middle share:"); outreal_16_11(1, fabs(-row[2] / 2 ^ 5)); newline(1)
end
