begin array m[1:2, 1:2];
  procedure p(a); array a; a[1] := 0; comment alarm: wrong number of subscripts for m[1:2, 1:2];
  p(m)
end
