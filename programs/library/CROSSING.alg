comment CROSSING looks for the first instant after from when one of m event functions changes
  sign, for INTEGRATE. Its value is 0 if there is none up to the variable to. Otherwise it leaves
  the instant in to, and is 1 for a change in function which, or 4 where events is false.

  events  a Boolean procedure. events(t, g) fills g[1:m] with the event functions
  g       their values at from going in, and at to coming out
  drift, extent, gap  kept between calls: each function's slope and largest size, 0 at first,
          and the distance between looks. That is kept so short that the functions run nearly
          straight, so that none can cross and come back unseen;

integer procedure CROSSING(m, from, to, events, g, drift, extent, gap, which);
  value m, from;
  integer m, which; real from, to, gap; Boolean procedure events; array g, drift, extent;
begin
  array beyond, middle[1:m];
  real there, trial, finest, grain, bend, size, share, near, far;
  integer way, pass, k;
  Boolean straight, sharp;
  real straight bend, sharp bend, closest looks;
  integer secant passes, most passes;

  integer procedure changed(new);
    array new;
  begin
    integer k;
    changed := 0;
    for k := m step -1 until 1 do if sign(new[k]) ≠ sign(g[k]) then changed := k
  end changed;

  comment These are our own choices, made by trial on the problems of the tests. A function runs
    straight if it bends by under so much of its size between looks, and turns sharply if by over so
    much. Looks are at least closest looks times the interval apart;
  straight bend := 0.05; sharp bend := 0.25; closest looks := ⏨-5;
  comment False position gives way to bisection after so many passes;
  secant passes := 12; most passes := 100;

  way := sign(to - from); grain := epsilon × (abs(from) + abs(to)) + ⏨-100;
  finest := closest looks × abs(to - from) + 2 × grain;
  CROSSING := 0;
look:
  if from = to then go to finish;
  if gap < finest then gap := finest;
  there := if abs(to - from) ≤ gap then to else from + way × gap;
  if ¬events(there, beyond) then begin to := from; CROSSING := 4; go to finish end;
  straight := true; sharp := false;
  for k := 1 step 1 until m do
  begin
    if abs(beyond[k]) > ⏨100 then beyond[k] := sign(beyond[k]) × ⏨100;
    if abs(beyond[k]) > extent[k] then extent[k] := abs(beyond[k]);
    bend := abs(beyond[k] - g[k] - drift[k] × (there - from));
    size := abs(beyond[k]) + abs(g[k]) + ⏨-6 × extent[k];
    if bend > straight bend × size then straight := false;
    if bend > sharp bend × size ∧ g[k] ≠ 0 then sharp := true
  end;
  if sharp ∧ gap > finest then begin gap := abs(there - from) / 3; go to look end;
  if changed(beyond) = 0 then
  begin
    if straight ∧ there ≠ to then gap := 2 × gap;
    for k := 1 step 1 until m do
    begin drift[k] := (beyond[k] - g[k]) / (there - from); g[k] := beyond[k] end;
    from := there; go to look
  end;

  comment False position, with less and less weight on an end that does not move;
  near := far := 1;
  for pass := 1 step 1 until most passes do
  begin
    k := which := changed(beyond);
    if abs(there - from) ≤ 2 × grain then go to found;
    size := near × abs(g[k]) + far × abs(beyond[k]);
    share := if pass > secant passes ∨ size = 0 then 0.5 else near × abs(g[k]) / size;
    trial := from + share × (there - from);
    if abs(trial - from) < grain then trial := from + way × grain;
    if abs(trial - there) < grain then trial := there - way × grain;
    if ¬events(trial, middle) then go to found;
    if changed(middle) = 0 then
    begin
      from := trial; if near = 1 ∧ pass > 1 then far := far / 2; near := 1;
      for k := 1 step 1 until m do g[k] := middle[k]
    end
    else
    begin
      there := trial; if far = 1 ∧ pass > 1 then near := near / 2; far := 1;
      for k := 1 step 1 until m do beyond[k] := middle[k]
    end
  end;
found:
  to := there; CROSSING := 1;
finish:
end CROSSING;
