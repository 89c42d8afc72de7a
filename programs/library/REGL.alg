comment REGL finds an x at which the expression y is zero. It walks until the
  root is bracketed, then closes in by false position, extrapolation or bisection.

  x        a variable: the first guess going in, the root coming out
  y        an expression in x, evaluated once for each trial, last at the root
  d        the stride of the walk: d × abs(x) if d > 0, and abs(d) if d < 0
  eps      the search ends when abs(y) ≤ eps
  limit    the most trials allowed
  state    a variable that y may print: 0 before and after the search, 1 while
           every y has been negative, 2 while none has, 3 once there is a bracket
  failure  where to go when the trials run out

  The method is that of H. Nakamoto and G. Oguchi, described by G. Oguchi and
  H. Sadotomo in 1986. Theirs is called once for each trial and cannot leave
  x = 0 when d > 0. This one runs the loop itself, and strides d from there;

procedure REGL(x, y, d, eps, limit, state, failure);
  value d, eps, limit;
  real x, y, d, eps; integer limit, state; label failure;
begin
  comment (xN, yN) is the latest point below zero, (xP, yP) the latest that is
    not, and (x0, y0) the point before the present one, (x, y1);
  real xN, yN, xP, yP, x0, y0, y1, stride, move, bend, next;
  Boolean below, above;
  integer trial;

  below := above := false; state := 0; stride := abs(d);
  for trial := 1 step 1 until limit do
  begin
    y1 := y;
    if abs(y1) ≤ eps then go to found;

    if trial = 2 then
    begin
      if sign(y1 - y0) × sign(x - x0) < 0 then
      begin
        comment y falls as x rises, so start again and walk the other way;
        stride := -stride; x := x0; y1 := y0
      end
    end;

    comment The slopes to the two ends of the bracket are equal on a straight
      line, and bend is their ratio;
    bend := if ¬(below ∧ above) then 1
      else if y1 = yN ∨ x = xN ∨ x = xP then 10
      else abs(((yP - y1) / (xP - x)) / ((yN - y1) / (xN - x)));

    if y1 < 0 then begin xN := x; yN := y1; below := true end
    else begin xP := x; yP := y1; above := true end;
    state := (if below then 1 else 0) + (if above then 2 else 0);

    if ¬(below ∧ above) then
    begin
      move := if d > 0 ∧ x ≠ 0 then stride × abs(x) else stride;
      next := if y1 < 0 then x + move else x - move
    end
    else if bend > 2 ∨ bend < 0.5 then next := (xN + xP) / 2
    else
    begin
      next := xN - yN × (xP - xN) / (yP - yN);
      if (y1 < 0 ≡ y0 < 0) ∧ y1 ≠ y0 then
      begin
        real beyond;
        beyond := x - y1 × (x0 - x) / (y0 - y1);
        if sign(beyond - xN) × sign(beyond - xP) < 0 then next := beyond
      end
    end;
    x0 := x; y0 := y1; x := next
  end;
  go to failure;
found:
  state := 0
end REGL;
