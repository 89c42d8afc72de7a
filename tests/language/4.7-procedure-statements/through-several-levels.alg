begin integer array a[1:1]; integer i; switch s := wrong, right;
  integer procedure double(n); value n; integer n; double := 2 × n;
  procedure last(f, w, l, text, b, v);
    integer procedure f; switch w; label l; string text; integer array b; integer v;
  begin printstring(text); b[1] := f(b[1] + 1); v := v + 1; if v = 1 then go to w[2]; go to l end;
  procedure loose(f, w, l, text, b, v); last(f, w, l, text, b, v);
  procedure formal(p, f, w, l, text, b, v);
    procedure p; integer procedure f; switch w; label l; string text; integer array b; integer v;
    p(f, w, l, text, b, v);
  formal(loose, double, s, wrong, 'one ', a, i);
wrong: outstring(1, "wrong ");
right: formal(last, double, s, done, 'two ', a, i);
  outstring(1, "wrong ");
done: outinteger(1, a[1]); outinteger(1, i); crlf; comment expect: one two 6 2;
end
