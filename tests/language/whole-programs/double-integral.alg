begin real x, y; comment Simpson's rule is exact for cubics;
  real procedure simpson(v, a, b, f); value a, b; real v, a, b, f;
  begin real s; integer weight;
    weight := 1;
    for v := a, (a + b) / 2, b do begin s := s + weight × f; weight := 5 - weight end;
    simpson := s × (b - a) / 6
  end;
  outreal(1, simpson(x, 0, 6, simpson(y, 0, x, x × y))); crlf; comment expect: 162;
end
