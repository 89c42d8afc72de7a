procedure transpose(a, n); value n; array a; integer n;
begin integer i, k; real w;
   for i := 1 step 1 until n do
      for k := i + 1 step 1 until n do
      begin w := a[i,k]; a[i,k] := a[k,i]; a[k,i] := w end
end transpose;

begin
   array m[1:2, 1:2]; integer i, k; Boolean is symmetric;
   for i := 1, 2 do for k := 1, 2 do m[i,k] := i + k / 4;
   transpose(m, 2);
   is symmetric := m[1,2] = m[2,1];
   print("after", m, is symmetric, m[1,1] * 2);
   outstring(1, "done\n")
end
