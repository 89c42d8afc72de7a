begin real x; comment arithmetic: facom202;
  x := (-2.0) ↑ 2046 × (-2.0);
  if (-2.0) ↑ 2047 = x ∧ x ↑ (-1) = 1 / x then printstring('same'); comment expect: same;
end
