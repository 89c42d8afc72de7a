begin array a[1:3]; comment card: 1 2;
  READARRAY(a); comment alarm: reading a[3];
end
