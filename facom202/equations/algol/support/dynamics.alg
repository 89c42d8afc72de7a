comment Event function k of a comparison has the gap between its sides. Its sign is HELD SIGN while
  the integrator steps, so that the equations stay smooth, and renewed at each event.
  While PEEKING, the sign is the true one, and is not kept;
Boolean RENEWING, PEEKING, FROZEN, IN ROW;

comment Follows formula k of those that are only reported. A row may do without it;
procedure GAP(k);
  value k; integer k;
  if UNDEFINED ∧ IN ROW then
  begin printstring('gap'); printinteger(1, k); crlf; UNDEFINED := false end;

comment The sign of a gap, for < ≤ > and ≥;
real procedure SIDE(k, gap);
  value k, gap; integer k; real gap;
begin
  EVENT VALUE[k] := gap;
  if RENEWING then HELD SIGN[k] := sign(gap);
  SIDE := if PEEKING then sign(gap) else HELD SIGN[k]
end SIDE;

comment For = and ≠. The sides count as equal at the instant when they cross;
real procedure MEETING(k, gap);
  value k, gap; integer k; real gap;
  MEETING := SIDE(k, gap) × (if CROSSING[k] then 0 else 1);

comment Integrates n states, with m event functions and so many CHANGEs. The rates' pattern is at
  `place` in LAYOUT, and after it is the number of the state that each CHANGE resets;
procedure SIMULATE(n, m, changes, place, recording);
  value n, m, changes, place, recording; integer n, m, changes, place; Boolean recording;
if ¬ UNDEFINED then
begin
  array y, refused, earlier[1:n], triggers, resets[1:changes], span[1:3], last seen[0:m];
  integer array first[1:n + 1], column[1:LAYOUT[place + n + 1]], repeats[0:m];
  Boolean array was, armed[1:changes];
  real t, next, interval, refused at, last row;
  integer rows, stops, status, j;

  comment A branch that is held may have no value beyond its event;
  Boolean procedure worked out(t, y);
    value t; real t; array y;
  begin
    integer j;
    UNDEFINED := false; TAKE STATES(t, y); ALGEBRA;
    if UNDEFINED ∧ m > 0 ∧ ¬ PEEKING ∧ ¬ RENEWING then
    begin UNDEFINED := false; PEEKING := true; ALGEBRA; PEEKING := false end;
    if UNDEFINED then
    begin refused at := t; for j := 1 step 1 until n do refused[j] := y[j] end;
    worked out := ¬ UNDEFINED
  end worked out;

  Boolean procedure rates(t, y, dy);
    value t; real t; array y, dy;
  begin rates := worked out(t, y); GIVE RATES(dy) end;

  Boolean procedure events(t, y, g);
    value t; real t; array y, g;
  begin
    integer k;
    events := worked out(t, y);
    TEST CHANGES(triggers); DUE;
    for k := 1 step 1 until m do g[k] := EVENT VALUE[k]
  end events;

  comment Prints a row, and roughly when a state has gone below zero;
  procedure report(t, y);
    value t; real t; array y;
  begin
    integer j;
    for j := 1 step 1 until n do
    begin
      if y[j] < 0 ∧ recording ∧ earlier[j] ≥ 0 then
      begin
        printstring('negative'); printinteger(1, j);
        printreal(4, if rows = 0 then t else t - (t - last row) × (y[j] / (y[j] - earlier[j])));
        crlf
      end;
      earlier[j] := y[j]
    end;
    if recording ∧ (rows = 0 ∨ t ≠ last row) then
    begin
      PEEKING := true;
      if ¬ worked out(t, y) then go to stopped;
      PEEKING := false; IN ROW := true; REPORTED; IN ROW := false; TREND ROW
    end;
    last row := t; rows := rows + 1;
    next := span[1] + rows × interval;
    if t = span[2] then next := t + interval
    else if (span[2] - next) / interval < ⏨-6 then next := span[2]
  end report;

  comment Makes the CHANGEs and takes the steps that are due, and those that they make due;
  procedure settle(at first);
    value at first; Boolean at first;
  begin
    integer round, k;
    Boolean moved;
    RENEWING := true; RETRIES LEFT := 5;
    for round := 1 step 1 until 1000 do
    begin
      if ¬ worked out(t, y) then go to stopped;
      TEST CHANGES(triggers);
      moved := false;
      for k := 1 step 1 until changes do
      begin
        if triggers[k] ≠ 0 ∧ ¬ was[k] ∧ ¬ (at first ∧ round = 1) then
        begin
          if ¬ moved then GIVE RESETS(resets);
          y[LAYOUT[place + n + first[n + 1] + k]] := resets[k]; moved := true; WHICH := k;
          note('change', k)
        end;
        was[k] := triggers[k] ≠ 0; armed[k] := armed[k] ∨ ¬ was[k]
      end;
      if ¬ moved ∧ DUE then
      begin
        note('stage', STAGE);
        OBEY; STAGE := STAGE + 1; CONSTANTS; moved := true
      end;
      if UNDEFINED then go to stopped;
      if FROZEN then go to settled;
      for k := 1 step 1 until m do
        if CROSSING[k] then begin CROSSING[k] := false; moved := true end;
      if ¬ moved then go to settled
    end;
    ENDING := ENDLESS CHANGES; go to stopped;
  settled:
    RENEWING := false
  end settle;

  procedure note(what, k);
    value k; string what; integer k;
    if TRACING ∧ recording then
    begin printstring(what); printinteger(1, k); printreal(10, t); crlf end;

  DEEPER(1);
  STAGE := 1; FROZEN := PEEKING := false; RENEWING := true;
  for j := 1 step 1 until m do begin EVENT VALUE[j] := 0; CROSSING[j] := false end;
  PATTERN(place, n, first, column);
  INITIAL STATES(span, y);
  t := span[1];
  if UNDEFINED then begin ENDING := AT THE START; go to stopped end;
  interval := if span[3] = 0 then (span[2] - t) / 100 else abs(span[3]) × sign(span[2] - t);
  settle(true);
  report(t, y);
  UNDER WAY;
  if ¬ FROZEN then settle(false);
  for stops := stops + 1 while ¬ FROZEN ∧ t ≠ span[2] do
  begin
    status := INTEGRATE(n, t, y, span[2], first, column, rates, m, events, next, report, WHICH);
    if status > 1 then
    begin
      ENDING := if status = 2 then RUN AWAY else if status = 3 then COLLAPSED
        else if status = 4 then NO RATES else TOO MANY STEPS;
      if ENDING = NO RATES then worked out(refused at, refused) else worked out(t, y);
      go to stopped
    end;
    if status = 1 then
    begin
      comment An event that fires again and again with no progress would never let the run end;
      if abs(t - last seen[WHICH]) > (⏨-9 + 100 × epsilon) × (abs(t) + ⏨-4 × abs(interval))
      then repeats[WHICH] := 0 else repeats[WHICH] := repeats[WHICH] + 1;
      last seen[WHICH] := t;
      if repeats[WHICH] > 5 ∨ stops > 200000 then
      begin ENDING := ENDLESS EVENTS; worked out(t, y); go to stopped end;
      note('event', WHICH);
      worked out(t, y); TEST CHANGES(triggers); DUE;
      for j := 1 step 1 until m do
        CROSSING[j] := HELD SIGN[j] ≠ 0 ∧ sign(EVENT VALUE[j]) ≠ HELD SIGN[j]
    end;
    settle(false)
  end;
  report(t, y);
  PEEKING := true; worked out(t, y);
  for j := 1 step 1 until changes do
    if recording ∧ ¬ armed[j] then begin printstring('idle'); printinteger(1, j); crlf end;
stopped:
  REPORTED;
  DEEPER(-1)
end SIMULATE;
