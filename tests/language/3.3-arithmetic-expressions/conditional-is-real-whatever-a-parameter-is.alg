begin comment As integers, both results would overflow;
  procedure unspecified(x); outreal(1, (if x > 0 then x else 0.5) × 100000000);
  procedure power(x); outreal(1, x ↑ 20);
  unspecified(10000000);
  10: power(if true then 10 else 2.5); comment expect: 1e+15 1e+20;
end
