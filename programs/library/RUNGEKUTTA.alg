comment RUNGEKUTTA integrates n differential equations by the classical method of
  the fourth order, until t reaches last or an event happens. Its value is true
  if the event stopped it.

  t, y   a variable and an array y[1:n]: the start going in, the finish coming
         out. They hold the trial point whenever rates or event is evaluated
  rates  a procedure. rates(t, y, dy) fills dy[1:n] with the derivatives
  h      the longest step. There is no control of error: halve h and compare
  last   the value of t to stop at, which may lie before the start
  event  a Boolean expression in t and y, such as y[1] ≥ 90, or just false. The
         instant when it becomes true is found by bisection. One that comes and
         goes within a single step is missed;

Boolean procedure RUNGEKUTTA(n, t, y, rates, h, last, event);
  value n, h, last;
  integer n; real t, h, last; array y; procedure rates; Boolean event;
begin
  array y0, k1, k2, k3, k4[1:n];
  real first, t0, before, after;
  integer i, k, steps, halving;

  procedure probe(dt, direction, dy);
    value dt; real dt; array direction, dy;
  begin
    t := t0 + dt;
    for i := 1 step 1 until n do y[i] := y0[i] + dt × direction[i];
    rates(t, y, dy)
  end probe;

  comment One step from (t0, y0), where the derivatives are k1;
  procedure advance(t1);
    value t1; real t1;
  begin
    real dt;
    dt := t1 - t0;
    probe(dt / 2, k1, k2); probe(dt / 2, k2, k3); probe(dt, k3, k4);
    t := t1;
    for i := 1 step 1 until n do
      y[i] := y0[i] + dt × (k1[i] + 2 × (k2[i] + k3[i]) + k4[i]) / 6
  end advance;

  RUNGEKUTTA := true;
  if event then go to finish;
  first := t; steps := -entier(-abs((last - first) / h));
  for k := 1 step 1 until steps do
  begin
    t0 := t;
    for i := 1 step 1 until n do y0[i] := y[i];
    rates(t, y, k1);
    advance(if k = steps then last else first + (last - first) × k / steps);
    if event then
    begin
      before := t0; after := t;
      for halving := 1 step 1 until 35 do
      begin
        advance((before + after) / 2);
        if event then after := t else before := t
      end;
      advance(after);
      go to finish
    end
  end;
  RUNGEKUTTA := false;
finish:
end RUNGEKUTTA;
