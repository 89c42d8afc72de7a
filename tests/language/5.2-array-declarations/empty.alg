begin array a[1:0], b[1:3, 5:-5];
  outstring(1, "legal"); crlf; comment expect: legal;
  a[1] := 0; comment alarm: a[1] is outside a[1:0];
end
