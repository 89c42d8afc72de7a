comment Notes, once for the whole run, the sign that each of a block's unknowns and amounts
  should have: 1, -1, or 0 for either. If known, x has their values at the guess;
procedure EXPECT SIGNS(block, start, x, known);
  value block, known; integer block; array start, x; Boolean known;
begin
  integer n, rules, rule, j;
  n := FACTS[block, UNKNOWN COUNT]; rules := FACTS[block, RULES PLACE];
  EXPECTED[rules] := 1;
  for j := 1 step 1 until n + FACTS[block, SIGN COUNT] do
  begin
    rule := LAYOUT[rules + j];
    EXPECTED[rules + j] :=
      if rule = EITHER SIGN then 0
      else if rule = AT GUESS ∧ known ∧ (x[j] ≠ 0 ∨ j ≤ n) then sign(x[j])
      else if j ≤ n then sign(start[j])
      else 1
  end
end EXPECT SIGNS;

comment The one ranking of roots: the fewer faults the better. x has the unknowns and then the
  amounts, and UNDEFINED says that a formula which follows has no value. False roots lie at the
  ends of ranges, at zero, and beyond poles, where a sign is not the one expected. A root that
  is beside the guess has the signs that were meant, whatever they are;
real procedure FAULTS(block, x, start, low, high, with signs);
  value block, with signs; integer block; array x, start, low, high; Boolean with signs;
begin
  real sum, margin, slight;
  integer n, m, rules, signs, expected, j;
  Boolean cold, beside, outside;
  n := FACTS[block, UNKNOWN COUNT]; m := FACTS[block, TORN COUNT];
  rules := FACTS[block, RULES PLACE]; signs := FACTS[block, SIGN COUNT];
  cold := FACTS[block, IS COLD] = 1; slight := GOOD ENOUGH / (2 × n);
  beside := ¬ cold ∧ with signs;
  for j := 1 step 1 until (if beside then n else 0) do
    if (if LAYOUT[rules + j] = AS GUESSED then abs(x[j] - start[j]) > 0.05 × abs(start[j])
      else j ≤ m) then beside := false;
  sum := if UNDEFINED then 4 else 0;
  for j := 1 step 1 until n do
  begin
    margin := if abs(low[j]) < ⏨100 ∧ abs(high[j]) < ⏨100 then high[j] - low[j] else 0;
    if margin > 1 + abs(x[j]) then margin := 1 + abs(x[j]);
    margin := (⏨-10 + 100 × epsilon) × margin; expected := EXPECTED[rules + j];
    if x[j] + margin < low[j] ∨ x[j] - margin > high[j] then outside := true;
    sum := sum +
      (if beside then 0
      else if x[j] - margin ≤ low[j] ∨ x[j] + margin ≥ high[j] then 0.25
      else if ¬ with signs then 0
      else if FACTS[block, IS RECYCLE] = 1 then (if x[j] × expected < -⏨-6 then 1 else 0)
      else if x[j] < 0 then (if expected > 0 then 1 else 0)
      else if x[j] = 0 then (if ¬ cold then 0 else if j ≤ m then 0.25 else slight)
      else if expected < 0 then slight
      else 0)
  end;
  for j := n + 1 step 1 until (if with signs ∧ ¬ beside then n + signs else 0) do
    if x[j] × EXPECTED[rules + j] < 0 then sum := sum + (if x[j] < 0 then 0.9 else 0.6) / signs;
  if sum > OUT OF RANGE / 2 then sum := OUT OF RANGE / 2;
  FAULTS := if outside then sum + OUT OF RANGE else sum
end FAULTS;

comment Prints which of a root's unknowns and amounts are negative, though they should not be;
procedure SHOW NEGATIVE(block, x);
  value block; integer block; array x;
begin
  integer j;
  for j := 1 step 1 until FACTS[block, UNKNOWN COUNT] + FACTS[block, SIGN COUNT] do
    if x[j] < 0 ∧ EXPECTED[FACTS[block, RULES PLACE] + j] > 0 then
    begin
      printstring('amount'); printinteger(1, block); printinteger(1, j); printreal(17, x[j]); crlf
    end
end SHOW NEGATIVE;

comment Whether a new root is on another branch than the last. On the same branch the residuals
  fall all the way from the one to the other, but beyond a fold they pass over a hump;
Boolean procedure HAS JUMPED(block, root, form);
  value block; integer block; array root; Boolean procedure form;
begin
  integer n, m, place, quarter, j;
  real height, before;
  Boolean far;
  n := FACTS[block, UNKNOWN COUNT]; place := FACTS[block, LAYOUT PLACE];
  m := if FACTS[block, ITERATES TORN] = 1 then FACTS[block, TORN COUNT] else n;
  HAS JUMPED := far := false;
  for j := 1 step 1 until m do
    if abs(root[j] - LAST ROOT[place + j]) > 0.02 × abs(root[j]) then far := true;
  if far then
  begin
    array x, r, size, scale[1:n];
    for quarter := 0 step 1 until 3 do
    begin
      for j := 1 step 1 until n do
        x[j] := LAST ROOT[place + j] + quarter / 4 × (root[j] - LAST ROOT[place + j]);
      if ¬ form(x, r, size) then go to finish;
      height := 0;
      for j := 1 step 1 until m do
      begin
        if quarter = 0 then scale[j] := size[j] + abs(r[j]);
        if scale[j] > ⏨-100 then height := height + abs(r[j]) / scale[j]
      end;
      if quarter > 0 ∧ height > before + sqrt(epsilon) then HAS JUMPED := true;
      before := height
    end
  end;
finish:
end HAS JUMPED;

comment Walks the one iteration variable of a block from centre to either end of its range. Where
  the residual may be zero it calls found(x), and turns back if that is false. The strides are
  fine near the centre and at usual sizes, and coarse beyond. The walk closes in on each change of
  sign, of the residual or of an amount, so that a root beside a pole is seen. It also looks into
  each dip, for a pair of roots;
procedure WALK(block, centre, start, low, high, is faultless, form, fetch, found);
  value block, centre, start, low, high, is faultless;
  integer block; real centre, start, low, high; Boolean is faultless;
  Boolean procedure form, found; procedure fetch;
begin
  array r, size[1:FACTS[block, UNKNOWN COUNT]],
    x[1:FACTS[block, UNKNOWN COUNT] + FACTS[block, SIGN COUNT]];
  real behind, here, ahead, height behind, height here, height ahead, height, least, most, stride,
    goal, last root, spacing;
  integer state behind, state here, state ahead, way, allowance;

  comment 0 outside the domain. Otherwise its sign is the residual's, and its size tells which
    amounts are negative. The residual's size is left in height;
  integer procedure state(point);
    value point; real point;
  begin
    integer code, j;
    allowance := allowance - 1;
    if allowance < 0 then go to turn back;
    x[1] := point; state := 0; height := 0;
    if form(x, r, size) then
    begin
      fetch(x); code := 1; height := abs(r[1]);
      for j := 1 step 1 until FACTS[block, SIGN COUNT] do
        code := 2 × code + (if x[FACTS[block, UNKNOWN COUNT] + j] < 0 then 1 else 0);
      state := if r[1] < 0 then -code else code
    end
  end state;

  procedure offer(point);
    value point; real point;
  begin
    spacing := abs(point - last root); last root := x[1] := point;
    if ¬ found(x) then go to turn back
  end offer;

  comment Bisects wherever two states differ. At a pole, unlike a root, the residual grows;
  procedure close in(a, state a, b, state b, before, depth);
    value a, state a, b, state b, before, depth;
    real a, b, before; integer state a, state b, depth;
  if state a ≠ state b then
  begin
    real middle; integer between;
    middle := (a + b) / 2; between := state(middle);
    if depth < 36 ∧ middle ≠ a ∧ middle ≠ b then
    begin
      if depth < 12 ∧ height > before ∧ sign(state a) ≠ -sign(state b) then before := height;
      close in(a, state a, middle, between, before, depth + 1);
      close in(middle, between, b, state b, before, depth + 1)
    end
    else if sign(state a) = -sign(state b) ∧ height ≤ 0.01 × before then offer(middle)
  end close in;

  comment Follows a dip down by golden sections, from its lowest point b between a and c;
  procedure sound(a, b, c, lowest);
    value a, b, c, lowest; real a, b, c, lowest;
  begin
    real trial, swap; integer pass, there;
    for pass := 1 step 1 until 30 do
    begin
      if abs(b - a) > abs(c - b) then begin swap := a; a := c; c := swap end;
      trial := b + 0.382 × (c - b); there := state(trial);
      if there ≠ state here then
      begin
        close in(behind, state here, trial, there, height behind, 0);
        close in(trial, there, ahead, state here, height ahead, 0);
        go to sounded
      end;
      if height < lowest then begin a := b; b := trial; lowest := height end else c := trial;
      if pass = 12 ∧ lowest > 0.3 × height here then go to sounded
    end;
    if lowest < ⏨-8 × (height behind + height ahead) then offer(b);
  sounded:
  end sound;

  least := most := if start = 0 then 1 else abs(start);
  if abs(centre) > most then most := abs(centre) else if centre ≠ 0 then least := abs(centre);
  comment No negative value can equal a faultless root of an unknown that should be positive;
  if is faultless ∧ centre > 0 ∧ low < 0 ∧ EXPECTED[FACTS[block, RULES PLACE] + 1] > 0 then
    low := 0;
  way := 1;
set out:
  goal := if way > 0 then high else low;
  if abs(goal) > ⏨15 × (1 + most) then goal := way × ⏨15 × (1 + most);
  allowance := 500 + 12000 ÷ (FACTS[block, UNKNOWN COUNT] + 4);
  state here := 0; here := last root := centre;
  spacing := 0;
  ahead := centre + way × ⏨-5 × abs(centre); state ahead := state(ahead); height ahead := height;
  for behind := here while (goal - ahead) × way > 0 do
  begin
    state behind := state here; height behind := height here;
    here := ahead; state here := state ahead; height here := height ahead;
    stride := abs(here) × (if abs(here) > least / 300 ∧ abs(here) < 300 × most then 0.15
      else if here × way > 0 then 3 else 0.75);
    if stride > abs(here - centre) / 2 ∧ here ≠ centre then stride := abs(here - centre) / 2;
    comment Roots may go on at the spacing of the last two, as those of a sine do;
    if abs(here - last root) < 2 × spacing ∧ stride > spacing / 5 then stride := spacing / 5;
    if stride > high / 40 - low / 40 then stride := high / 40 - low / 40;
    ahead := if here = 0 then way × ⏨-15 × least else here + way × stride;
    if abs(ahead) < ⏨-15 × least then ahead := 0;
    if (goal - ahead) × way < 0 ∨ ahead = here then ahead := goal;
    state ahead := state(ahead); height ahead := height;
    if height = 0 ∧ state ahead ≠ 0 ∧ (ahead = 0 ∨ ahead = goal) then offer(ahead);
    if state ahead ≠ state here then
      close in(here, state here, ahead, state ahead, height here + height ahead, 0)
    else if state behind = state here ∧ height here < height behind ∧ height here < height ahead
      ∧ height here < 0.45 × (height behind + height ahead) then
      sound(behind, here, ahead, height here)
  end;
turn back:
  way := -way;
  if way < 0 then go to set out
end WALK;

comment Looks for a block's other roots, and leaves the one to take in best, and its faults in
  fewest. One iteration variable is walked along. With ALL ROOTS, random starts are tried too.
  The roots that are as plausible are printed. With ALL ROOTS, PICK says which to take, and
  CHOICES how many there are;
procedure SURVEY(block, best, fewest, start, low, high, refine, form, fetch);
  value block; integer block; array best, start, low, high; real fewest;
  real procedure refine; Boolean procedure form; procedure fetch;
begin
  integer n, m, signs, room;
  n := FACTS[block, UNKNOWN COUNT]; m := FACTS[block, TORN COUNT];
  signs := FACTS[block, SIGN COUNT]; room := if ALL ROOTS then MOST ROOTS else 13;
  begin
    comment The roots are kept in the order of their first unknown, with their faults in column 0;
    array roots[1:room, 0:n], x[1:n + signs], r, size[1:n];
    integer count, limit, taken, equals, below, draw, i, j;
    real centre;
    Boolean beyond a pole;

    Boolean procedure is root(i, x);
      value i; integer i; array x;
    begin
      integer j; Boolean same;
      same := true;
      for j := 1 step 1 until (if ALL ROOTS then n else m) do
        if abs(x[j] - roots[i, j]) > 100 × sqrt(epsilon) × abs(x[j])
          + (if ALL ROOTS ∧ n > 1 then ⏨-9 × abs(start[j]) else 0) then same := false;
      is root := same
    end is root;

    procedure keep(x, faults);
      value faults; array x; real faults;
    if faults < OUT OF RANGE then
    begin
      integer i, j;
      for i := 1 step 1 until count do if is root(i, x) then go to kept;
      i := count := count + 1;
      for i := i while (if i > 1 then roots[i - 1, 1] > x[1] else false) do
      begin for j := 0 step 1 until n do roots[i, j] := roots[i - 1, j]; i := i - 1 end;
      roots[i, 0] := faults;
      for j := 1 step 1 until n do roots[i, j] := x[j];
    kept:
    end keep;

    comment Far along an asymptote the residual is only rounding, and changes sign at random.
      At a true root it grows steadily on both sides;
    Boolean procedure stands alone(root);
      value root; real root;
    begin
      real shift, near;
      stands alone := false;
      for shift := 10 × sqrt(epsilon), -10 × sqrt(epsilon) do
      begin
        x[1] := root + shift × (if root = 0 then 1 else root);
        if form(x, r, size) then
        begin
          near := r[1]; x[1] := root + 8 × (x[1] - root);
          if form(x, r, size) then
          begin
            if sign(near) ≠ sign(r[1]) ∨ abs(r[1]) ≤ 2 × abs(near) ∨ near = 0 then go to finish
          end
        end
      end;
      stands alone := true;
    finish:
    end stands alone;

    Boolean procedure found(x);
      array x;
    begin
      real root, faults;
      root := x[1];
      if stands alone(root) then begin faults := refine(x, true); keep(x, faults) end;
      comment Half of the room is for the roots above the centre;
      if root < centre then limit := room;
      found := count < limit;
      if count = limit then SHOW MORE(block)
    end found;

    comment Whether root i is to be preferred to the one taken so far. Of equals, that which the
      iteration reached is kept, or else the nearest to the start;
    Boolean procedure preferred;
      preferred := roots[i, 0] < roots[taken, 0] - GOOD ENOUGH
        ∨ (roots[i, 0] < roots[taken, 0] ∨ roots[i, 0] = roots[taken, 0] ∧ ¬ is root(taken, best))
          ∧ abs(roots[i, 1] - start[1]) < abs(roots[taken, 1] - start[1]);

    comment Puts the model's variables at root i, and says whether all its amounts are positive;
    Boolean procedure before poles(i);
      value i; integer i;
    begin
      integer j;
      for j := 1 step 1 until n do x[j] := roots[i, j];
      form(x, r, size); fetch(x); before poles := true;
      for j := n + 1 step 1 until n + signs do if x[j] < 0 then before poles := false
    end before poles;

    count := 0; keep(best, fewest);
    if m = 1 then
    begin
      centre := if count > 0 then best[1] else start[1];
      if centre < low[1] then centre := low[1] else if centre > high[1] then centre := high[1];
      limit := (room + 1) ÷ 2;
      WALK(block, centre, start[1], low[1], high[1], fewest < GOOD ENOUGH ∧ ¬ ALL ROOTS,
        form, fetch, found)
    end;
    comment The torn form can lose a root, by dividing by what is zero there;
    if ALL ROOTS ∧ n > 1 then
    begin
      comment The same starts are drawn each time, so that PICK means the same;
      i := 1964;
      for draw := 1 step 1 until 20 + 2000 ÷ (n + 10) do
        if count < room then
        begin
          RANDOMSTART(n, x, start, low, high, 1 + draw / 60, draw ÷ 3 × 3 ≠ draw, i);
          keep(x, refine(x, m > 1 ∧ draw ÷ 2 × 2 = draw))
        end
    end;
    if count = room ∧ n > 1 then SHOW MORE(block);
    if count = 0 then go to finish;

    taken := 1;
    for i := 1 step 1 until count do if is root(i, best) then taken := i;
    for i := 1 step 1 until (if ONLY NAMING ∨ m > 1 ∧ fewest < OUT OF RANGE then 0 else count) do
      if preferred then taken := i;
    comment The middle one of three is as a rule unstable, or no phase, so a guess must ask for it;
    equals := below := 0;
    for i := 1 step 1 until count do
      if abs(roots[i, 0] - roots[taken, 0]) < GOOD ENOUGH then
      begin equals := equals + 1; if i < taken then below := below + 1 end;
    if equals = 3 ∧ below = 1 ∧ m = 1 ∧ FACTS[block, IS COLD] = 1 ∧ ¬ ONLY NAMING then
    begin
      j := 0;
      for i := 1 step 1 until count do
        if abs(roots[i, 0] - roots[taken, 0]) < GOOD ENOUGH ∧ i ≠ taken
          ∧ (j = 0 ∨ start[1] > roots[taken, 1]) then j := i;
      taken := j
    end;

    if ALL ROOTS then
    begin
      CHOICES[block] := count; i := PICK[block];
      if i > 0 then taken := if i < taken then i else i + 1
    end
    else if DEPTH = 1 ∨ STARTING then
    begin
      comment A guess may have led beyond a pole by mistake, so the root before it is named too.
        With no guess, nothing says between which poles the root should lie;
      beyond a pole := ¬ before poles(taken);
      for i := 1 step 1 until count do
        if i ≠ taken ∧ (roots[i, 0] ≤ roots[taken, 0] ∨ beyond a pole
          ∧ (if FACTS[block, IS COLD] = 1 then before poles(i) ∨ roots[i, 0] < 1
            else before poles(i) ∧ roots[i, 1] ≥ 0)) then
        begin
          printstring('root'); printinteger(1, block);
          for j := 1 step 1 until n do printreal(17, roots[i, j]);
          crlf
        end
    end;
    fewest := roots[taken, 0];
    for j := 1 step 1 until n do best[j] := roots[taken, j];
  finish:
  end
end SURVEY;

comment Says that a block has more roots than there was room for;
procedure SHOW MORE(block);
  value block; integer block;
begin printstring('more'); printinteger(1, block); crlf end;

comment Moves PICK on to the next combination of the blocks' roots, as an odometer does. It is
  false after the last;
Boolean procedure NEXT ROOT;
begin
  integer block;
  Boolean moved;
  moved := false; ROOT ROWS := ROOT ROWS + 1;
  for block := BLOCK COUNT step -1 until 1 do
  begin
    if ¬ moved then
    begin
      moved := PICK[block] + 1 < CHOICES[block] ∧ ROOT ROWS < MOST ROWS;
      PICK[block] := if moved then PICK[block] + 1 else 0
    end;
    CHOICES[block] := 0
  end;
  if ¬ moved then ROOT ROWS := 0;
  FORGET ROOTS; LAST FAILED := false; NEXT ROOT := moved
end NEXT ROOT;
