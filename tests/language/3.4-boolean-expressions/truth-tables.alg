begin Boolean p, q;
  procedure truth(b); value b; Boolean b;
    if b then outstring(1, "T ") else outstring(1, "F ");
  procedure table(e); Boolean e;
  begin integer i;
    for i := 0, 1, 2, 3 do begin p := i ≥ 2; q := i = 1 ∨ i = 3; truth(e) end
  end;
  table(¬ p); crlf; comment expect: T T F F;
  table(p ∧ q); crlf; comment expect: F F F T;
  table(p ∨ q); crlf; comment expect: F T T T;
  table(p ⊃ q); crlf; comment expect: T T F T;
  table(p ≡ q); crlf; comment expect: T F F T;
  table(¬ p ≡ q); crlf; comment expect: F T T F;
  table(p ≡ ¬ q); crlf; comment expect: F T T F;
end
