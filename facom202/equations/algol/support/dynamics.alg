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

comment The knots of reading k of a table are KNOTS[LAYOUT[place + 2 k - 1]] to
  KNOTS[LAYOUT[place + 2 k]]. This finds the two between which the argument lies, and leaves them
  in BELOW[k] and ABOVE[k], a hair wider so that an argument which rests on a knot is no event;
procedure HOLD CELL(place, k, argument, t, recording);
  value place, k, argument, t, recording; integer place, k; real argument, t; Boolean recording;
begin
  integer low, high, middle;
  real hair, width;
  low := LAYOUT[place + 2 × k - 1]; high := LAYOUT[place + 2 × k];
  if KNOTS[low] > KNOTS[high] then begin middle := low; low := high; high := middle end;
  for middle := (low + high) ÷ 2 while abs(high - low) > 1 do
    if argument ≥ KNOTS[middle] then low := middle else high := middle;
  BELOW[k] := KNOTS[low]; ABOVE[k] := KNOTS[high];
  comment The hair reaches into the cells on either side, so it must be small beside them too;
  hair := ABOVE[k] - BELOW[k];
  for middle := low - 1, low, high - 1, high do
    if middle ≥ LAYOUT[place + 2 × k - 1] ∧ middle < LAYOUT[place + 2 × k] then
    begin
      width := abs(KNOTS[middle + 1] - KNOTS[middle]);
      if width < hair ∧ width > 0 then hair := width
    end;
  hair := ⏨-6 × hair + 100 × epsilon × abs(argument);
  if argument < BELOW[k] - hair / 2 ∨ argument > ABOVE[k] + hair / 2 then
  begin
    if recording then
    begin printstring('outside'); printinteger(1, k); printreal(10, t); crlf end;
    if argument < BELOW[k] then begin ABOVE[k] := BELOW[k]; BELOW[k] := -⏨99 end
    else begin BELOW[k] := ABOVE[k]; ABOVE[k] := ⏨99 end
  end;
  BELOW[k] := BELOW[k] - hair; ABOVE[k] := ABOVE[k] + hair
end HOLD CELL;

comment Integrates n states, with m comparisons, and so many readings of tables, CHANGEs and
  samples for AT. The rates' pattern is at `place` in LAYOUT. At `lists` are the readings' knots,
  the state that each CHANGE resets, for each state whether it may grow again from nothing, and
  for each sample which of the sampled expressions it is of;
procedure SIMULATE(n, m, readings, changes, samples, place, lists, recording);
  value n, m, readings, changes, samples, place, lists, recording;
  integer n, m, readings, changes, samples, place, lists; Boolean recording;
if ¬ UNDEFINED then
begin
  array y, dy, refused, earlier[1:n], triggers, resets[1:changes], arguments[1:readings],
    times, taken, sampled[1:samples], span[1:4], last seen[0:m + readings];
  integer array first[1:n + 1], column[1:LAYOUT[place + n + 1]], repeats[0:m + readings],
    order[1:samples];
  Boolean array was, armed[1:changes], relative[1:n];
  real t, next, next row, interval, refused at, last row;
  integer rows, due, stops, leaps, status, j;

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
  begin FOLLOWING := true; rates := worked out(t, y); FOLLOWING := false; GIVE RATES(dy) end;

  Boolean procedure events(t, y, g);
    value t; real t; array y, g;
  begin
    integer k;
    events := worked out(t, y);
    TEST CHANGES(triggers); DUE; BREAKS;
    for k := 1 step 1 until m do g[k] := EVENT VALUE[k];
    GIVE ARGUMENTS(arguments);
    for k := 1 step 1 until readings do
      g[m + k] := if arguments[k] - BELOW[k] < ABOVE[k] - arguments[k]
        then arguments[k] - BELOW[k] else ABOVE[k] - arguments[k]
  end events;

  comment Prints a row, and roughly when a state has gone below zero;
  procedure row(t, y);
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
    next row := span[1] + rows × interval;
    if t = span[2] then next row := t + interval
    else if (span[2] - next row) / interval < ⏨-6 then next row := span[2]
  end row;

  comment Takes the samples and prints the row that are due, and says when the next is;
  procedure report(t, y);
    value t; real t; array y;
  begin
    integer k;
    for due := due + 1 while (if due > samples then false else times[order[due]] = t) do
    begin
      PEEKING := true;
      if ¬ worked out(t, y) then go to stopped;
      PEEKING := false; GIVE SAMPLED(sampled); k := order[due];
      if UNDEFINED then go to stopped;
      taken[k] := sampled[LAYOUT[lists + 2 × readings + changes + n + k]]
    end;
    due := due - 1;
    if rows = 0 ∨ t = next row then row(t, y);
    next := next row;
    if due < samples then
    begin if (next - times[order[due + 1]]) × interval > 0 then next := times[order[due + 1]] end
  end report;

  comment Puts the samples in the order of their times. One at an end but for rounding is at it;
  procedure sort samples;
  begin
    integer i, k;
    GIVE TIMES(times);
    for k := 1 step 1 until samples do
    begin
      for i := 1, 2 do
        if abs(times[k] - span[i]) ≤ 100 × epsilon × abs(span[i]) then times[k] := span[i];
      if (times[k] - span[1]) × interval < 0 then
      begin ENDING := NOT SAMPLED; WHICH := k; go to stopped end;
      i := k;
      for i := i while (if i > 1 then (times[order[i - 1]] - times[k]) × interval > 0 else false) do
      begin order[i] := order[i - 1]; i := i - 1 end;
      order[i] := k
    end
  end sort samples;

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
          y[LAYOUT[lists + 2 × readings + k]] := resets[k]; moved := true; WHICH := k;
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
      if ¬ FROZEN ∧ BREAKS then
      begin
        FROZEN := true;
        if recording then begin printstring('break'); printreal(10, t); crlf end
      end;
      if FROZEN then go to settled;
      for k := 1 step 1 until m do
        if CROSSING[k] then begin CROSSING[k] := false; moved := true end;
      if ¬ moved then go to settled
    end;
    ENDING := ENDLESS CHANGES; go to stopped;
  settled:
    RENEWING := false; GIVE ARGUMENTS(arguments);
    for k := 1 step 1 until readings do HOLD CELL(lists, k, arguments[k], t, recording)
  end settle;

  comment The steps have closed in on the end of a root's branch. This takes one tiny step over
    it, with the root free to jump, and is false if that leads nowhere;
  Boolean procedure leap;
  begin
    real before, h; integer block, root, j;
    block := LOST BLOCK; root := FACTS[block, LAYOUT PLACE] + 1; leap := false;
    before := LAST ROOT[root]; leaps := leaps + 1; h := ⏨-7 × (span[2] - span[1]);
    if abs(h) > abs(span[2] - t) then h := span[2] - t;
    RETRIES LEFT := 5;
    if leaps > 1000 ∨ abs(refused at - t) > 10 × abs(h) ∨ ¬ worked out(t, y) then go to finish;
    GIVE RATES(dy);
    for j := 1 step 1 until n do dy[j] := y[j] + h × dy[j];
    RETRIES LEFT := 5;
    if ¬ worked out(t + h, dy) then go to finish;
    t := t + h; leap := true;
    for j := 1 step 1 until n do y[j] := dy[j];
    if abs(LAST ROOT[root] - before) ≤ 0.02 × abs(before) then leaps := leaps + 100
    else if recording then
    begin
      printstring('jump'); printinteger(1, block);
      printreal(10, t); printreal(10, before); printreal(10, LAST ROOT[root]); crlf
    end;
  finish:
  end leap;

  procedure note(what, k);
    value k; string what; integer k;
    if TRACING ∧ recording then
    begin printstring(what); printinteger(1, k); printreal(10, t); crlf end;

  DEEPER(1);
  STAGE := 1; FROZEN := PEEKING := false; RENEWING := true;
  for j := 1 step 1 until m do begin EVENT VALUE[j] := 0; CROSSING[j] := false end;
  PATTERN(place, n, first, column);
  for j := 1 step 1 until n do relative[j] := LAYOUT[lists + 2 × readings + changes + j] = 1;
  FORGET ROOTS; STARTING := recording;
  INITIAL STATES(span, y);
  t := span[1];
  if UNDEFINED then begin ENDING := AT THE START; go to stopped end;
  interval := if span[3] = 0 then (span[2] - t) / 100 else abs(span[3]) × sign(span[2] - t);
  sort samples;
  settle(true); STARTING := false;
  report(t, y);
  UNDER WAY;
  if ¬ FROZEN then settle(false);
  for stops := stops + 1 while ¬ FROZEN ∧ t ≠ span[2] do
  begin
    LOST BLOCK := 0;
    status := RADAU(n, t, y, span[2], first, column, rates, m + readings, events, next, report,
      WHICH, span[4], relative);
    if status > 2 ∧ LOST BLOCK > 0 then begin if leap then status := 0 end;
    if status > 1 then
    begin
      ENDING := if status = 2 then RUN AWAY else if status = 3 then COLLAPSED
        else if status = 4 then NO RATES else TOO MANY STEPS;
      comment The point was perhaps refused only because a root jumps there;
      if ENDING = NO RATES then
      begin if worked out(refused at, refused) ∧ LOST BLOCK > 0 then ENDING := COLLAPSED end
      else worked out(t, y);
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
      worked out(t, y); TEST CHANGES(triggers); DUE; BREAKS;
      for j := 1 step 1 until m do
        CROSSING[j] := HELD SIGN[j] ≠ 0 ∧ sign(EVENT VALUE[j]) ≠ HELD SIGN[j]
    end;
    settle(false)
  end;
  report(t, y); row(t, y);
  PEEKING := true; worked out(t, y);
  if due < samples then begin ENDING := NOT SAMPLED; WHICH := order[due + 1] end;
  for j := 1 step 1 until changes do
    if recording ∧ ¬ armed[j] then begin printstring('idle'); printinteger(1, j); crlf end;
stopped:
  STARTING := false; REPORTED;
  if ENDING = 0 then AFTERWARDS(taken);
  DEEPER(-1)
end SIMULATE;
