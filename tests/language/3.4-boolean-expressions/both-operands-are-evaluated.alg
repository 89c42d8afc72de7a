begin Boolean b;
  procedure truth(b); value b; Boolean b;
    if b then outstring(1, "T ") else outstring(1, "F ");
  integer procedure t(n); value n; integer n; begin outinteger(1, n); t := n end;
  Boolean procedure flip; begin b := ¬ b; flip := true end;
  truth(t(1) = 0 ∧ t(2) = 2); truth(t(3) = 3 ∨ t(4) = 0); truth(false ⊃ t(5) = 0); crlf;
  comment expect: 1 2 F 3 4 T 5 T;
  b := true; truth(b ∧ flip); truth(b ≡ flip); truth(flip ∧ b); crlf; comment expect: T F F;
end
