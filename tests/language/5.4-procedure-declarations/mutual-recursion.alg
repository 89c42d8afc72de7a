begin
  Boolean procedure even(n); value n; integer n; even := if n = 0 then true else odd(n - 1);
  Boolean procedure odd(n); value n; integer n; odd := if n = 0 then false else even(n - 1);
  procedure truth(b); value b; Boolean b;
    if b then outstring(1, "T ") else outstring(1, "F ");
  truth(even(10)); truth(odd(10)); truth(odd(7)); crlf; comment expect: T F T;
end
