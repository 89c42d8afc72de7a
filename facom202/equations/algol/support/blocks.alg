comment Copies from LAYOUT which unknowns each of n equations has;
procedure PATTERN(place, n, first, column);
  value place, n; integer place, n; integer array first, column;
begin
  integer i;
  for i := 1 step 1 until n + 1 do first[i] := LAYOUT[place + i];
  for i := first[n + 1] - 1 step -1 until 1 do column[i] := LAYOUT[place + n + 1 + i]
end PATTERN;

comment Solves the linear equations of a block;
procedure ELIMINATE(block, a, b, x);
  value block; integer block; array a, b, x;
if ¬ UNDEFINED then
begin
  integer n, place;
  n := FACTS[block, UNKNOWN COUNT]; place := FACTS[block, LAYOUT PLACE];
  begin
    integer array first[1:n + 1], column[1:LAYOUT[place + n + 1]];
    PATTERN(place, n, first, column);
    if SPARSESOLVE(n, first, column, a, b, x) ≠ 0 then
    begin UNDEFINED := true; VERDICT := DEPENDENT; FAILED BLOCK := block end
  end
end ELIMINATE;

comment Solves a block by Newton's method on its m iteration variables, from the last
  solution or else from the start. A root that is in any way doubtful counts as none.
  A recycle is first filled by going round a few times;
procedure ITERATE(block, starts, torn, fetch);
  value block; integer block; procedure starts, torn, fetch;
if ¬ UNDEFINED then
begin
  integer m, place, amounts;
  m := FACTS[block, TORN COUNT]; place := FACTS[block, LAYOUT PLACE];
  amounts := FACTS[block, SIGN COUNT];
  begin
    array start, low, high, r, size[1:m], x[1:m + amounts];
    integer array first[1:m + 1], column[1:m × m];
    integer pass, row, j;
    real misfit, margin;

    Boolean procedure form(x, r, size);
      array x, r, size;
    begin UNDEFINED := false; torn(x, r, size); form := ¬ UNDEFINED end;

    Boolean procedure no jacobian(x, a);
      array x, a;
      no jacobian := false;

    procedure watch(pass, x, misfit);
      value pass, misfit; integer pass; array x; real misfit;
      SHOW TRIAL(block, pass, misfit, m, x);

    for j := 1 step 1 until m do begin low[j] := -maxreal; high[j] := maxreal end;
    starts(start, low, high);
    if UNDEFINED then go to finish;
    DEEPER(1); SHOW ATTEMPT(block, TORN FROM START);
    for j := 1 step 1 until m do
      x[j] := if LAST ROOT[place] > 0 then LAST ROOT[place + j] else start[j];
    for pass := 1 step 1 until 3 × FACTS[block, IS RECYCLE] do
      if form(x, r, size) then for j := 1 step 1 until m do x[j] := x[j] + r[j];
    FULLPATTERN(m, first, column);
    UNDEFINED := NEWTON(m, x, low, high, first, column, form, no jacobian, watch, row, misfit) ≠ 0;
    fetch(x);
    for j := 1 step 1 until m do
    begin
      margin := MARGIN(low[j], high[j]);
      if x[j] - margin ≤ low[j] ∨ x[j] + margin ≥ high[j] ∨ x[j] ≤ 0 ∧ start[j] > 0 then
        UNDEFINED := true;
      LAST ROOT[place + j] := x[j]
    end;
    for j := m + 1 step 1 until m + amounts do if x[j] < 0 then UNDEFINED := true;
    LAST ROOT[place] := if UNDEFINED then 0 else 1;
    VERDICT := 1 - LAST ROOT[place]; FAILED BLOCK := VERDICT × block;
    DEEPER(-1);
  finish:
  end
end ITERATE;

comment How near to an end of a range counts as at it;
real procedure MARGIN(low, high);
  value low, high; real low, high;
  MARGIN := if abs(low) < ⏨100 ∧ abs(high) < ⏨100 then ⏨-9 × (high - low) else 0;

comment One line of the trace;
procedure SHOW ATTEMPT(block, kind);
  value block, kind; integer block, kind;
  if TRACING ∧ DEPTH = 1 then
  begin printstring('attempt'); printinteger(1, block); printinteger(1, kind); crlf end;

comment Solves the nonlinear equations of a block. It has n unknowns, and two forms: the
  torn one iterates on the first m and works the others out from them, and the whole one
  iterates on all. One attempt follows another until a root without faults is found, or
  else the best is taken. LAST ROOT has, for each block, 1 + its last root's faults, and that root;
procedure SEARCH(block, starts, torn, whole, jacobian, fetch);
  value block; integer block; procedure starts, torn, whole, jacobian, fetch;
if ¬ UNDEFINED then
begin
  integer n, m, place, amounts;
  Boolean tears, cold, recycle, opaque, warm, nested, nearby;
  n := FACTS[block, UNKNOWN COUNT]; m := FACTS[block, TORN COUNT];
  place := FACTS[block, LAYOUT PLACE];
  tears := FACTS[block, ITERATES TORN] = 1; cold := FACTS[block, IS COLD] = 1;
  recycle := FACTS[block, IS RECYCLE] = 1;
  opaque := FACTS[block, HAS PROPERTIES] = 1; amounts := FACTS[block, SIGN COUNT];
  warm := LAST ROOT[place] > 0; nested := DEPTH > 0;
  begin
    array start, low, high, best, r, size[1:n], x[1:n + amounts];
    integer array first[1:n + 1], column[1:LAYOUT[place + n + 1]],
      all first[1:m + 1], all columns[1:if tears then m × m else 1];
    integer status, best status, allowance, row, j;
    real misfit, faults, fewest, factor;

    comment An attempt that has used up its evaluations is ended by refusing it every point,
      so that it can still hand over what it has found;
    Boolean procedure torn form(x, r, size);
      array x, r, size;
    begin
      allowance := allowance - 1; UNDEFINED := allowance < 0;
      if ¬ UNDEFINED then torn(x, r, size) else if LAST FAILED then go to chosen;
      torn form := ¬ UNDEFINED
    end torn form;

    Boolean procedure whole form(x, r, size);
      array x, r, size;
    begin
      allowance := allowance - 1; UNDEFINED := allowance < 0;
      if ¬ UNDEFINED then whole(x, r, size) else if LAST FAILED then go to chosen;
      whole form := ¬ UNDEFINED
    end whole form;

    Boolean procedure exact jacobian(x, a);
      array x, a;
    begin UNDEFINED := false; jacobian(a); exact jacobian := ¬ UNDEFINED end;

    Boolean procedure no jacobian(x, a);
      array x, a;
      no jacobian := false;

    procedure watch(pass, x, misfit);
      value pass, misfit; integer pass; array x; real misfit;
      SHOW TRIAL(block, pass, misfit, m, x);

    comment Less effort goes into bettering a root, or into one case of a sweep;
    procedure allow(least, work);
      value least, work; integer least, work;
      allowance := least + work ÷ (n + 4)
        ÷ (if LAST FAILED then 25 else if warm ∨ best status = CONVERGED then 4 else 1);

    comment FINDROOT is thorough: it has other methods and other starts;
    procedure on all(thorough);
      value thorough; Boolean thorough;
    begin
      PATTERN(place, n, first, column);
      allow(if opaque then 2000 else 300, 30000);
      status := if thorough
        then FINDROOT(n, x, low, high, first, column, whole form, exact jacobian,
          cold ∨ m = n, watch, row, misfit)
        else NEWTON(n, x, low, high, first, column, whole form, exact jacobian, watch, row, misfit);
      if allowance < 0 then begin allowance := 1; whole form(x, r, size) end
    end on all;

    procedure on torn(thorough);
      value thorough; Boolean thorough;
    begin
      FULLPATTERN(m, all first, all columns);
      allow(100 + 50 × m, 60000);
      if ¬ thorough then status := NEWTON(m, x, low, high, all first, all columns,
        torn form, no jacobian, watch, row, misfit);
      comment Only FINDROOT tests for dependence, which physical properties can hide;
      if thorough ∨ status = CONVERGED ∧ opaque ∧ ¬ nested then status := FINDROOT(m, x, low, high,
        all first, all columns, torn form, no jacobian, thorough ∧ ¬ recycle, watch, row, misfit);
      if allowance < 0 then begin allowance := 1; torn form(x, r, size) end;
      fetch(x);
      comment The whole form has the equations as written. It confirms a new root, and finds
        the last digits where a long chain of inner steps hides them. But it may have no
        value at a root that only algebra can reach;
      if status = NOT CONVERGED ∧ misfit < ⏨-4 then on all(false)
      else if status = CONVERGED ∧ (misfit > 1000 × epsilon ∨ ¬ warm) ∧ ¬ nested then
      begin on all(false); if status = OUTSIDE DOMAIN then status := CONVERGED end
    end on torn;

    comment Where the model's variables now are. False roots lie at the ends of ranges, at
      zero, and where amounts are negative. But a guess says which signs are meant, and in
      the course of another search an unknown may well pass through zero;
    real procedure faults here;
    begin
      real sum, margin; integer j; Boolean signs;
      UNDEFINED := false; fetch(x);
      sum := if UNDEFINED then 4 else 0; signs := ¬ (warm ∧ nested);
      for j := 1 step 1 until n do
      begin
        margin := MARGIN(low[j], high[j]);
        sum := sum +
          (if x[j] < low[j] ∨ x[j] > high[j] then 2
          else if x[j] - margin ≤ low[j] ∨ x[j] + margin ≥ high[j] then 0.25
          else if ¬ signs then 0
          else if recycle then (if x[j] < -⏨-6 ∧ j ≤ m ∧ start[j] < 1 then 1 else 0)
          else if x[j] < 0 ∧ start[j] > 0 ∧ (cold ∨ j ≤ m) then 1
          else if x[j] = 0 ∧ cold ∧ j ≤ m then 0.25
          else 0)
      end;
      for j := n + 1 step 1 until n + amounts do
        if signs ∧ x[j] < 0 then sum := sum + 0.9 / amounts;
      faults here := sum
    end faults here;

    comment One attempt from x. The trace knows it by its kind;
    procedure try(kind, as torn, thorough);
      value kind, as torn, thorough; integer kind; Boolean as torn, thorough;
    begin
      integer j;
      SHOW ATTEMPT(block, kind);
      if as torn then on torn(thorough) else on all(thorough);
      faults := if status = CONVERGED then faults here else if status = DEPENDENT then ⏨6
        else if status = NOT CONVERGED then 2⏨6 + misfit else 3⏨6;
      if faults = 0 ∨ kind ≤ WHOLE FROM LAST ∧ faults ≤ LAST ROOT[place] - 0.99 then go to solved;
      if faults < fewest then
      begin
        fewest := faults; best status := status;
        for j := 1 step 1 until n do best[j] := x[j]
      end
    end try;

    procedure from last;
    begin integer j; for j := 1 step 1 until n do x[j] := LAST ROOT[place + j] end;

    procedure from start(factor);
      value factor; real factor;
    begin integer j; for j := 1 step 1 until n do x[j] := factor × start[j] end;

    comment The start, with the other unknowns worked out. A recycle is first filled by
      going round a few times;
    Boolean procedure worked out;
    begin
      integer pass, j;
      from start(1); allowance := 4;
      for pass := 1 step 1 until (if recycle then 3 else 0) do
        if torn form(x, r, size) then for j := 1 step 1 until m do x[j] := x[j] + r[j];
      worked out := true;
      if m < n then begin if torn form(x, r, size) then fetch(x) else worked out := false end
    end worked out;

    procedure torn start;
      if recycle then worked out else from start(1);

    comment Draws starts until one is more sensible than the best root so far;
    Boolean procedure drawn;
    begin
      integer draw;
      drawn := true; allowance := 30;
      for draw := 1 step 1 until 30 do
      begin
        RANDOMSTART(m, x, start, low, high, draw / 5, fewest ≥ 4, SEED);
        if (if m < n then torn form(x, r, size) else whole form(x, r, size)) then
        begin if faults here < fewest then go to found end
      end;
      drawn := false;
    found:
    end drawn;

    comment Whether FINDROOT, seeing so many unknowns, may do better than has been done.
      Within another search, a failure is usually that search's to mend. And once a few
      blocks have had only POOR ROOTS roots, the model is taken to be one that has such values;
    Boolean procedure promising(count);
      value count; integer count;
    begin
      integer j; Boolean hope;
      hope := best status ≠ CONVERGED;
      for j := 1 step 1 until (if POOR ROOTS < 3 then count else 0) do
        if best[j] < 0 ∧ start[j] > 0 ∨ best[j] = low[j] ∨ best[j] = high[j] then hope := true;
      if hope ∧ nested then begin hope := RETRIES LEFT > 0; RETRIES LEFT := RETRIES LEFT - 1 end;
      promising := hope
    end promising;

    comment A large block that has a root is not searched for another;
    Boolean procedure open below(limit);
      value limit; integer limit;
      open below := fewest > ⏨6 ∨ n < limit;

    for j := 1 step 1 until n do begin low[j] := -maxreal; high[j] := maxreal end;
    starts(start, low, high);
    if UNDEFINED then go to finish;
    DEEPER(1);
    fewest := maxreal; best status := OUTSIDE DOMAIN;

    comment Very near the last solution, a small block is quickest solved whole;
    nearby := nested ∧ n ≤ 20 ∧ ¬ opaque;
    if warm ∧ nearby then begin from last; try(WHOLE FROM LAST, false, false) end;
    if warm ∧ tears then begin from last; try(TORN FROM LAST, true, false) end;
    if warm ∧ ¬ nearby then begin from last; try(WHOLE FROM LAST, false, false) end;
    if tears then begin torn start; try(TORN FROM START, true, false) end;
    if open below(40) then begin if worked out then try(WHOLE FROM TORN, false, false) end;
    if open below(40) ∧ m < n ∧ ¬ warm then
    begin from start(1); try(WHOLE FROM START, false, false) end;
    for factor := 0, 2, -2, 20 do
      if cold ∧ n > 15 ∧ fewest > ⏨6 ∧ ¬ nested then
      begin from start(factor); try(WHOLE FROM SCALED, false, false) end;

    comment If the guesses have led nowhere, they no longer say which root is meant;
    if best status ≠ CONVERGED ∧ ¬ recycle then cold := true;
    if tears ∧ open below(250) then
    begin if promising(m) then begin torn start; try(TORN THOROUGHLY, true, true) end end;
    if open below(if tears then 15 else 40) ∧ ¬ (LAST FAILED ∧ tears) then
    begin if promising(n) then begin if worked out then try(WHOLE THOROUGHLY, false, true) end end;
    if fewest > ⏨6 ∧ m < n ∧ ¬ warm ∧ ¬ LAST FAILED then
    begin if promising(n) then begin from start(1); try(WHOLE THOROUGHLY, false, true) end end;
    for j := 1 step 1 until (if POOR ROOTS < 3 then 12 else 2) do
      if fewest ≤ ⏨6 ∧ open below(if tears then 250 else 40) ∧ ¬ nested then
      begin if drawn then try(FROM RANDOM, tears, false) end;

  chosen:
    for j := 1 step 1 until n do x[j] := best[j];
    whole(x, r, size);
    faults := fewest;
    if ¬ nested then POOR ROOTS := POOR ROOTS + 1;
    if best status = CONVERGED then go to solved;
    UNDEFINED := true; VERDICT := best status; FAILED BLOCK := block;
    go to leave;
  solved:
    UNDEFINED := false; VERDICT := FAILED BLOCK := 0;
    LAST ROOT[place] := 1 + faults;
    for j := 1 step 1 until n do LAST ROOT[place + j] := x[j];
  leave:
    DEEPER(-1);
  finish:
  end
end SEARCH;
