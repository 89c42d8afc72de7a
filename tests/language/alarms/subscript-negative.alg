begin integer array a[0:3]; integer i;
  for i := 1 step -1 until -1 do a[i] := 1; comment alarm: a[-1] is outside a[0:3];
end
