comment RADAU is INTEGRATE, with the same value and two more parameters.

  longest   no step is longer than this
  relative  relative[i] is true if y[i] may become tiny and then grow again. Its error is then
            always held small beside itself, and not only beside its peak;

integer procedure RADAU(n, t, y, last, first, column, rates, m, events, next, report, which,
    longest, relative);
  value n, last, m, longest;
  integer n, m, which; real t, last, next, longest; array y; integer array first, column;
  Boolean procedure rates, events; procedure report; Boolean array relative;
begin
  comment A step of h from y0 at t0 + spill passes y0 + z1 and y0 + z2 at the parts c1 and c2 of
    the way, and ends at y0 + z3. The iteration is in terms of w, a mixture of the z that parts
    it into a real system, with the eigenvalue gamma, and a complex one, with alpha and beta.
    They are solved as one of 3 n equations. p1, p2 and p3 are the last step's cubic, and weight
    is the error allowed;
  array y0, lost, f0, f1, f2, f3, z1, z2, z3, p1, p2, p3, predicted, u, weight, peak, origin,
    reach, diagonal, typical, low, high[1:n], w, b[1:3 × n], a[1:first[n + 1]],
    matrix[1:3 × first[n + 1] + 5 × n], g0, drift, extent[1:m];
  integer array start[1:3 × n + 1], across[1:3 × first[n + 1] + 5 × n], group[0:n];
  real t0, spill, h, taken, factored, span, least, tolerance, base, error, norm, before, rate,
    gap, milestone, faint, s, q;
  integer way, room, steps, pass, status, i, j, k, e;
  Boolean fresh, refused, final;
  real c1, c2, gamma, alpha, beta, T11, T12, T13, T21, T22, T23, U11, U12, U13, U31, U32, U33,
    linear 1, linear 2, cubic 1, cubic 2, reading error, small part, diverging rate, stale rate,
    safety, deepest cut, keep from, keep to, peak floor, common floor, relative floor,
    dry errors, huge state, huge rate;
  integer most passes, fewest steps, check every, most steps;

  comment If rates refuses a state that has passed zero by no more than the error allowed,
    it is put back there, if it will then stay. So a tank can run dry under a square root;
  Boolean procedure evaluate(time, point, f);
    value time; real time; array point, f;
  begin
    integer i; Boolean good;
    good := rates(time, point, f);
    if ¬good then
    begin
      Boolean array dry[1:n];
      for i := 1 step 1 until n do
        if point[i] < 0 ∧ -point[i] < dry errors × weight[i] ∧ y0[i] ≥ 0 then
        begin point[i] := 0; good := dry[i] := true end;
      if good then good := rates(time, point, f);
      for i := 1 step 1 until n do
        if dry[i] ∧ -way × f[i] > tolerance × peak[i] / (span + ⏨-100) then good := false
    end;
    for i := 1 step 1 until n do if abs(f[i]) > huge rate then good := false;
    evaluate := good; refused := ¬good
  end evaluate;

  Boolean procedure stage(share, z, f);
    value share; real share; array z, f;
  begin
    integer i;
    for i := 1 step 1 until n do u[i] := y0[i] + z[i];
    stage := evaluate(if final ∧ share = 1 then last else t0 + (spill + share × h), u, f)
  end stage;

  Boolean procedure frozen(point, f, size);
    array point, f, size;
    frozen := rates(t0, point, f);

  comment Puts the state at a time within the step just taken in y;
  procedure interpolate(time);
    value time; real time;
  begin
    real s; integer i;
    s := (time - t0 - spill) / h;
    if s > 1 then s := 1 else if s < 0 then s := 0;
    for i := 1 step 1 until n do
    begin
      y[i] := y0[i] + s × (p1[i] + s × (p2[i] + s × p3[i]));
      if y[i] < 0 then
      begin if y0[i] ≥ 0 ∧ u[i] ≥ 0 ∧ -y[i] < dry errors × weight[i] then y[i] := 0 end
    end
  end interpolate;

  Boolean procedure events at(time, g);
    value time; real time; array g;
  begin
    interpolate(time); events at := events(time, y, g)
  end events at;

  procedure put(j, x);
    value j, x; integer j; real x;
  begin k := k + 1; across[k] := j; matrix[k] := x end put;

  comment The matrix of the iteration, for this h;
  procedure set up;
  begin
    k := 0;
    for j := 0, n, 2 × n do
      for i := 1 step 1 until n do
      begin
        start[j + i] := k + 1;
        for e := first[i] step 1 until first[i + 1] - 1 do
          if column[e] = i then diagonal[i] := a[e] else put(j + column[e], -h × a[e]);
        put(j + i, (if j = 0 then gamma else alpha) - h × diagonal[i]);
        if j > 0 then put(3 × n - j + i, if j = n then beta else -beta)
      end;
    start[3 × n + 1] := k + 1
  end set up;

  comment The last cubic, carried on, gives the first guess;
  procedure predict;
  begin
    q := if taken = 0 then 0 else h / taken;
    for i := 1 step 1 until n do
    begin
      reach[i] := 0;
      for e := first[i] step 1 until first[i + 1] - 1 do
        reach[i] := reach[i] + abs(a[e] × y0[column[e]]);
      f1[i] := q × (p1[i] + 2 × p2[i] + 3 × p3[i]); f2[i] := q × q × (p2[i] + 3 × p3[i]);
      f3[i] := q × q × q × p3[i];
      z1[i] := c1 × (f1[i] + c1 × (f2[i] + c1 × f3[i]));
      z2[i] := c2 × (f1[i] + c2 × (f2[i] + c2 × f3[i]));
      z3[i] := predicted[i] := f1[i] + f2[i] + f3[i];
      s := U11 × z1[i] + U12 × z2[i];
      w[i] := s + U13 × z3[i]; w[n + i] := z3[i] - w[i];
      w[2 × n + i] := U31 × z1[i] + U32 × z2[i] + U33 × z3[i]
    end
  end predict;

  procedure take residuals;
    for i := 1 step 1 until n do
    begin
      s := U11 × f1[i] + U12 × f2[i] + U13 × f3[i];
      b[i] := h × s - gamma × w[i];
      b[n + i] := h × (f3[i] - s) - alpha × w[n + i] - beta × w[2 × n + i];
      b[2 × n + i] :=
        h × (U31 × f1[i] + U32 × f2[i] + U33 × f3[i])
        + beta × w[n + i] - alpha × w[2 × n + i]
    end;

  comment Adds the correction b to w, and leaves its size in norm;
  procedure correct;
  begin
    norm := 0;
    for i := 1 step 1 until n do
    begin
      w[i] := w[i] + b[i]; w[n + i] := w[n + i] + b[n + i];
      s := w[2 × n + i] := w[2 × n + i] + b[2 × n + i];
      z1[i] := T11 × w[i] + T12 × w[n + i] + T13 × s;
      z2[i] := T21 × w[i] + T22 × w[n + i] + T23 × s;
      z3[i] := w[i] + w[n + i];
      if pass = 1 then
      begin
        comment No more is asked than rounding allows, in the rate or in t;
        s := 100 × least × (abs(f0[i]) + abs(f3[i])); q := tolerance × (peak[i] + 1);
        weight[i] := (if s < q then s else q) +
          (if relative[i] ∧ y0[i] ≠ 0 ∧ (origin[i] ≠ 0 ∨ abs(y0[i]) < peak[i])
          then tolerance × (abs(y0[i]) + abs(z3[i]) + relative floor)
          else tolerance × (abs(y0[i]) + abs(z3[i]) + peak floor × peak[i] + ⏨-30
              + base × (if origin[i] = 0 ∧ abs(y0[i]) = peak[i] then faint else common floor))
            + 100 × epsilon × reach[i] / (1 / abs(h) + abs(diagonal[i])))
      end;
      s := abs(b[i] + b[n + i]) + 0.3 × (abs(b[i]) + abs(b[2 × n + i]));
      s := if s × ⏨-200 > weight[i] then ⏨200 else s / weight[i];
      if s > norm then begin norm := s; which := i end
    end
  end correct;

  comment Radau IIA of three stages. The nodes are (4 - √6)/10, (4 + √6)/10 and 1. The inverse of
    its matrix has the eigenvalues gamma and alpha ± i beta. z = T w, and w = U z. These are the
    method's own numbers, as in Hairer and Wanner, Solving Ordinary Differential Equations II,
    section IV.8. The last row of T is 1, 1, 0;
  c1 := 0.155051025721682; c2 := 0.644948974278318; gamma := 3.637834252744496;
  alpha := 2.681082873627752; beta := 3.050430199247411; T11 := 0.094438762488975;
  T12 := -0.141255295020954; T13 := 0.030029194105147; T21 := 0.250213122965333;
  T22 := 0.204129352293800; T23 := -0.382942112757262; U11 := 4.178718591551904;
  U12 := 0.327682820761062; U13 := 0.523376445499450; U31 := 0.502872634945787;
  U32 := -2.571926949855605; U33 := 0.596039204828225;
  comment The cubic through the stages has linear coefficients (13 ± 7√6)/3, which also give the
    embedded estimate of the error, and cubic ones 10/3 ± 5√6. The error of reading it between the
    steps is at most about reading error times its fourth difference;
  linear 1 := 10.04880939982742; linear 2 := -1.382142733160749; cubic 1 := 15.58078204724922;
  cubic 2 := -8.914115380582557; reading error := 0.006;
  comment The rest are our own choices, made by trial on the problems of the tests. The iteration
    for a step has converged when what is left is a small part of the error allowed. It has diverged
    when its corrections shrink too slowly, and a new Jacobian is taken well before;
  most passes := 7; small part := 0.001; diverging rate := 0.9; stale rate := 0.003;
  comment A new step is safety times the ideal one, and at least deepest cut times the old. Between
    keep from and keep to times the old it is left, so that its factors serve again;
  safety := 0.85; deepest cut := 0.1; keep from := 0.9; keep to := 1.25; fewest steps := 40;
  comment A state is held to the tolerance down to these parts of its own peak and of the largest
    state. One that passes zero by so many errors allowed has only run dry;
  peak floor := ⏨-9; common floor := ⏨-12; relative floor := ⏨-250; dry errors := 100;
  comment Progress is checked every so many steps, and a state or a rate may be so large;
  check every := 2000; most steps := 2000000; huge state := ⏨90; huge rate := ⏨120;

  RADAU := 4; which := 1; t0 := milestone := t; spill := 0;
  way := if last < t0 then -1 else 1; span := abs(last - t0);
  comment Many states are usually a profile. Its worst point need not be held so tightly, nor
    the faint edge of a front that spreads into states that began at zero;
  tolerance := if n < 10 then ⏨-7 else if n < 100 then n × ⏨-8 else ⏨-6;
  faint := if n < 100 then (n / 1000) ↑ 4 else ⏨-4;
  steps := 0; final := false; h := ⏨-3 × span; base := 0;
  for i := 1 step 1 until n do
  begin
    y0[i] := y[i]; origin[i] := peak[i] := abs(y[i]); low[i] := -maxreal; high[i] := maxreal;
    if peak[i] > base then base := if peak[i] > 1 then 1 else peak[i]
  end;
  if ¬evaluate(t0, y0, f0) then go to finish;
  if m > 0 then begin if ¬events(t0, y0, g0) then go to finish end;
  for s := next while way × s ≤ way × t0 do
  begin
    report(s, y);
    if next = s then next := way × maxreal
  end;
  RADAU := 0;
  if span = 0 then go to finish;
  for i := 1 step 1 until n do
    if h × abs(f0[i]) > 0.01 × peak[i] + ⏨-4 × base + ⏨-6 then
      h := (0.01 × peak[i] + ⏨-4 × base + ⏨-6) / abs(f0[i]);
  if h > longest then h := longest;
  if h < ⏨-12 × abs(t0) then h := ⏨-12 × abs(t0);
  gap := 0.001 × h; h := way × h; taken := 0; room := 30 × n + 6 × first[n + 1];

differentiate:
  for i := 1 step 1 until n do typical[i] := peak[i] + 0.001 × base + ⏨-20;
  DIFFERENCES(n, y0, low, high, first, column, frozen, f0, reach, typical, group, a);
  fresh := true; factored := 0;
enlarged:
  begin
    integer array place[1:room];
    array factor[1:room];

  attempt:
    least := ⏨-15 × abs(t0) + ⏨-40 × span;
    if abs(h) < least then go to collapsed;
    steps := steps + 1;
    comment A rate that flips back and forth keeps the steps tiny without collapsing them;
    if steps ÷ check every × check every = steps then
    begin
      s := abs(t0 - milestone); milestone := t0;
      if s < ⏨-7 × (span - abs(last - t0)) ∨ steps > 5 × check every ∧ s < ⏨-4 × span
        ∨ steps > most steps then
      begin RADAU := if refused then 4 else 5; go to stopped end
    end;
    s := last - t0 - spill; final := abs(s) ≤ 1.05 × abs(h);
    if final then h := s;
    if h ≠ factored then
    begin
      set up;
      k := SPARSEFACTOR(3 × n, start, across, matrix, epsilon, room, place, factor);
      factored := if k = 0 then h else 0;
      if k < 0 then begin room := 3 × room; go to enlarged end;
      if k > 0 then go to diverged
    end;

    predict;
    rate := 0;
    for pass := 1 step 1 until most passes do
    begin
      if ¬stage(c1, z1, f1) then go to diverged;
      if ¬stage(c2, z2, f2) then go to diverged;
      if ¬stage(1, z3, f3) then go to diverged;
      take residuals;
      if ¬SPARSEBACK(3 × n, place, factor, b, b) then go to diverged;
      correct;
      if norm < small part + ⏨8 × epsilon then go to converged;
      if pass > 1 then
      begin
        rate := norm / before;
        if rate > diverging rate ∧ norm < 0.1 then go to converged;
        comment A state that only sums the others up, as a squared error does, settles a pass
          after them, and its second correction undoes its first;
        if rate > (if pass = 2 then 3 else diverging rate) then go to diverged;
        if norm × rate < small part × (1 - rate) then go to converged
      end;
      before := norm
    end;
  diverged:
    taken := 0;
    if fresh ∨ refused then h := h / 3;
    go to if fresh then attempt else differentiate;

  converged:
    comment One estimate is of the error of the step, and the other of reading its cubic;
    for i := 1 step 1 until n do
    begin
      b[i] := h × f0[i] - linear 1 × z1[i] - linear 2 × z2[i] - z3[i] / 3;
      b[n + i] := b[2 × n + i] := 0
    end;
    if ¬SPARSEBACK(3 × n, place, factor, b, b) then go to diverged;
    error := ⏨-4; q := if taken = 0 then 0 else h / taken;
    comment The nodes of the last step lie 1, 1 - c1 and 1 - c2 of it before this one;
    q := reading error × q × q × q / ((q + 1) × (q + 0.845) × (q + 0.355));
    for i := 1 step 1 until n do
    begin
      s := (abs(b[i]) + q × abs(z3[i] - predicted[i])) / weight[i];
      if s > error then begin error := s; which := i end;
      u[i] := y0[i] + (z3[i] + lost[i])
    end;
    q := safety / sqrt(sqrt(error));
    if error > 1 then
    begin h := h × (if q < deepest cut then deepest cut else q); go to attempt end;
    t := if final then last else t0 + (spill + h);
    if ¬evaluate(t, u, f3) then go to diverged;

    for i := 1 step 1 until n do
    begin
      p1[i] := linear 1 × z1[i] + linear 2 × z2[i] + z3[i] / 3;
      p3[i] := cubic 1 × z1[i] + cubic 2 × z2[i] + 10 × z3[i] / 3;
      p2[i] := z3[i] - p1[i] - p3[i]
    end;
    s := t;
    status := if m = 0 then 0 else CROSSING(m, t0, s, events at, g0, drift, extent, gap, which);
    for before := next while way × before ≤ way × s do
    begin
      interpolate(before); report(before, y);
      if next = before then next := way × maxreal
    end;
    if status ≠ 0 then
    begin interpolate(s); t := s; RADAU := status; go to finish end;

    comment What rounding drops from t and y is carried to the next step;
    spill := spill + h - (s - t0); t0 := s; taken := h;
    for i := 1 step 1 until n do
    begin
      lost[i] := if u[i] = 0 then 0 else z3[i] + lost[i] - (u[i] - y0[i]);
      y0[i] := u[i]; f0[i] := f3[i];
      if abs(u[i]) > peak[i] then
      begin
        peak[i] := abs(u[i]);
        if peak[i] > base then base := if peak[i] > 1 then 1 else peak[i];
        if peak[i] > huge state then begin which := i; RADAU := 2; go to stopped end
      end
    end;
    if final then go to stopped;
    fresh := false;
    if q < keep from ∨ q > keep to then h := q × h;
    if abs(h) > span / fewest steps then h := way × span / fewest steps;
    if abs(h) > longest then h := way × longest;
    go to if pass > 2 ∧ rate > stale rate then differentiate else attempt
  end;

collapsed:
  RADAU := if refused then 4 else 3;
  for i := 1 step 1 until n do
    if abs(y0[i]) = peak[i] ∧ y0[i] × f0[i] × way > 0 ∧
      peak[i] > (if i = which ∧ ¬refused then 10 else ⏨30) × (1 + origin[i]) then
    begin which := i; RADAU := 2; go to stopped end;
stopped:
  t := t0;
  for i := 1 step 1 until n do y[i] := y0[i];
finish:
end RADAU;
