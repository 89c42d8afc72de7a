begin integer array a[1:3]; integer i;
  i := 4;
  if i ≤ 3 ∧ a[i] = 0 then i := 0; comment alarm: a[4] is outside a[1:3];
end
