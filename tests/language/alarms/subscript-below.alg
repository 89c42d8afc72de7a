begin integer array a[1:3]; integer i;
  i := a[i]; comment alarm: a[0] is outside a[1:3];
end
