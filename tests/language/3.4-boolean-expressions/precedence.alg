begin Boolean t, f;
  procedure truth(b); value b; Boolean b;
    if b then outstring(1, "T ") else outstring(1, "F ");
  t := true;
  truth(t ∨ t ∧ f); truth(¬ f ∧ f); truth(t ∨ f ⊃ f); truth(f ⊃ f ≡ f); crlf;
  comment expect: T F F F;
  truth(f ⊃ f ⊃ f); truth(f ≡ f ≡ f); truth(f ≡ f ∨ t); truth(¬ 1 + 1 = 3); crlf;
  comment expect: F F F T;
  truth(1 < 2 ≡ 3 < 2); truth(1 = 1 ≡ 2 = 2); truth(¬ (¬ t)); crlf; comment expect: F T T;
  truth(if t then f else f ∨ t); truth((if t then f else f) ∨ t); crlf; comment expect: F T;
end
