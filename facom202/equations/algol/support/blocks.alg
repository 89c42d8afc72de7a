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

comment Has every block start afresh, and not from its last root;
procedure FORGET ROOTS;
begin
  integer block;
  for block := 1 step 1 until BLOCK COUNT do LAST ROOT[FACTS[block, LAYOUT PLACE]] := 0
end FORGET ROOTS;

comment One line of the trace;
procedure SHOW ATTEMPT(block, number);
  value block, number; integer block, number;
  if TRACING ∧ DEPTH = 1 then
  begin printstring('attempt'); printinteger(1, block); printinteger(1, number); crlf end;

comment The quick way with a block: Newton's method on its m iteration variables. A root that has
  any fault, or any rival that a walk finds, counts as none, and is left to a program with SEARCH.
  A recycle is first filled by going round a few times;
procedure ITERATE(block, starts, torn, fetch, walk);
  value block; integer block; procedure starts, torn, fetch, walk;
if ¬ UNDEFINED then
begin
  integer n, m, place, signs;
  n := FACTS[block, UNKNOWN COUNT]; m := FACTS[block, TORN COUNT];
  place := FACTS[block, LAYOUT PLACE]; signs := FACTS[block, SIGN COUNT];
  begin
    array start, low, high, root, r, size[1:n], x[1:n + signs];
    integer array first[1:m + 1], column[1:m × m];
    integer pass, row, j;
    real misfit;
    Boolean good, beyond a pole;

    Boolean procedure form(x, r, size);
      array x, r, size;
    begin UNDEFINED := false; torn(x, r, size); form := ¬ UNDEFINED end;

    Boolean procedure no jacobian(x, a);
      array x, a;
      no jacobian := false;

    procedure watch(pass, x, misfit);
      value pass, misfit; integer pass; array x; real misfit;
      SHOW TRIAL(block, pass, misfit, m, x);

    Boolean procedure faultless(x);
      array x;
    begin
      form(x, r, size); fetch(x);
      faultless := FAULTS(block, x, start, low, high, true) < GOOD ENOUGH
    end faultless;

    Boolean procedure no rival(x);
      array x;
    no rival := good := good ∧ ¬ (beyond a pole ∨ faultless(x));

    for j := 1 step 1 until n do begin low[j] := -maxreal; high[j] := maxreal end;
    starts(start, low, high);
    if UNDEFINED then go to finish;
    DEEPER(1); SHOW ATTEMPT(block, PLAN[FACTS[block, FIRST ATTEMPT], ATTEMPT NUMBER]);
    if EXPECTED[FACTS[block, RULES PLACE]] = 0 then
    begin good := form(start, r, size); fetch(x); EXPECT SIGNS(block, start, x, good) end;
    for j := 1 step 1 until m do
      x[j] := if LAST ROOT[place] > 0 then LAST ROOT[place + j] else start[j];
    for pass := 1 step 1 until 3 × FACTS[block, IS RECYCLE] do
      if form(x, r, size) then for j := 1 step 1 until m do x[j] := x[j] + r[j];
    FULLPATTERN(m, first, column);
    good :=
      NEWTON(m, x, low, high, first, column, form, no jacobian, watch, row, misfit) = CONVERGED;
    good := good ∧ faultless(x);
    for j := 1 step 1 until m do root[j] := LAST ROOT[place + j] := x[j];
    for j := 1 step 1 until signs do if x[n + j] < 0 then beyond a pole := true;
    if good ∧ FACTS[block, SURVEY COST] > 0 ∧ SURVEYS LEFT > 0 then
    begin
      SURVEYS LEFT := SURVEYS LEFT - 1;
      walk(block, root[1], start[1], low[1], high[1], true, form, fetch, no rival);
      form(root, r, size)
    end;
    UNDEFINED := ¬ good; LAST ROOT[place] := if good then 1 else 0;
    VERDICT := if good then CONVERGED else NOT CONVERGED; FAILED BLOCK := if good then 0 else block;
    DEEPER(-1);
  finish:
  end
end ITERATE;

comment Stands in for WALK where there is more than one iteration variable;
procedure NO WALK(block, centre, start, low, high, is faultless, form, fetch, found);
  integer block; real centre, start, low, high; Boolean is faultless;
  Boolean procedure form, found; procedure fetch;;

comment Stands in for SURVEY in a block that is not searched for other roots;
procedure NO SURVEY(block, best, fewest, start, low, high, refine, form, fetch);
  integer block; array best, start, low, high; real fewest;
  real procedure refine; Boolean procedure form; procedure fetch;;

comment Solves the nonlinear equations of a block. It has n unknowns, and two forms: the
  torn one iterates on the first m and works the others out from them, and the whole one
  iterates on all. The block's rows of PLAN are its attempts. They are made in turn until one
  finds a root without faults, or else the root with the fewest is taken. For each block,
  LAST ROOT has 1 + the faults of its last root, and then that root;
procedure SEARCH(block, starts, torn, whole, jacobian, fetch, survey);
  value block; integer block; procedure starts, torn, whole, jacobian, fetch, survey;
if ¬ UNDEFINED then
begin
  integer n, m, place, rules, signs;
  Boolean tears, cold, recycle, opaque, warm, nested, surveyed, following,
    was following, at best, turned;
  n := FACTS[block, UNKNOWN COUNT]; m := FACTS[block, TORN COUNT];
  place := FACTS[block, LAYOUT PLACE]; rules := FACTS[block, RULES PLACE];
  signs := FACTS[block, SIGN COUNT]; tears := FACTS[block, ITERATES TORN] = 1;
  cold := FACTS[block, IS COLD] = 1;
  recycle := FACTS[block, IS RECYCLE] = 1; opaque := FACTS[block, HAS PROPERTIES] = 1;
  warm := LAST ROOT[place] > 0; nested := DEPTH > 0; surveyed := turned := false;
  begin
    comment An attempt stays above floor, which is the low end of the range unless it says more;
    array start, low, floor, high, best, r, size[1:n], x[1:n + signs];
    integer array first[1:n + 1], column[1:LAYOUT[place + n + 1]],
      all first[1:m + 1], all columns[1:if tears then m × m else 1];
    integer attempt, turn, status, allowance, work left, row, j;
    real misfit, faults, fewest;

    comment An attempt that has used up its evaluations is ended by refusing it every point,
      so that it can still hand over what it has found;
    Boolean procedure torn form(x, r, size);
      array x, r, size;
    begin
      allowance := allowance - 1; UNDEFINED := allowance < 0; work left := work left - (n + 4);
      if ¬ UNDEFINED then torn(x, r, size) else if LAST FAILED ∧ ¬ surveyed then go to chosen;
      torn form := ¬ UNDEFINED
    end torn form;

    Boolean procedure whole form(x, r, size);
      array x, r, size;
    begin
      allowance := allowance - 1; UNDEFINED := allowance < 0;
      work left := work left - WHOLE FORM COST × (n + 4);
      if ¬ UNDEFINED then whole(x, r, size) else if LAST FAILED ∧ ¬ surveyed then go to chosen;
      whole form := ¬ UNDEFINED
    end whole form;

    comment The form with the fewest unknowns, outside any attempt;
    Boolean procedure least form(x, r, size);
      array x, r, size;
    begin
      allowance := 1;
      least form := if tears then torn form(x, r, size) else whole form(x, r, size)
    end least form;

    Boolean procedure exact jacobian(x, a);
      array x, a;
    begin UNDEFINED := false; jacobian(a); exact jacobian := ¬ UNDEFINED end;

    Boolean procedure no jacobian(x, a);
      array x, a;
      no jacobian := false;

    procedure watch(pass, x, misfit);
      value pass, misfit; integer pass; array x; real misfit;
      if ¬ surveyed then SHOW TRIAL(block, pass, misfit, m, x);

    comment An attempt may use so many evaluations, and at most half of the work that is left.
      Less goes into bettering a root, or into one case of a sweep;
    procedure allow(least, work, cost);
      value least, work, cost; integer least, work, cost;
    begin
      integer share;
      allowance := least + work ÷ (n + 4)
        ÷ (if LAST FAILED then 25 else if warm ∨ fewest < NO ROOT then 4 else 1);
      share := work left ÷ (2 × cost × (n + 4));
      if tears ∧ ¬ surveyed ∧ allowance > share then allowance := if share > 50 then share else 50
    end allow;

    procedure on all(thoroughly);
      value thoroughly; Boolean thoroughly;
    begin
      PATTERN(place, n, first, column);
      allow(if opaque then 2000 else 300, 30000, WHOLE FORM COST);
      status := if thoroughly
        then FINDROOT(n, x, floor, high, first, column, whole form, exact jacobian,
          cold ∨ m = n ∨ fewest ≥ NO ROOT ∧ ¬ recycle, watch, row, misfit)
        else NEWTON(n, x, floor, high, first, column, whole form, exact jacobian,
          watch, row, misfit);
      if allowance < 0 then begin allowance := 1; whole form(x, r, size) end
    end on all;

    comment Whether the torn form's residuals at x are more than the rounding of their own terms;
    Boolean procedure rough;
    begin
      integer j;
      least form(x, r, size); rough := misfit > 1000 × epsilon;
      for j := 1 step 1 until m do if abs(r[j]) > ⏨5 × epsilon × size[j] then rough := true
    end rough;

    procedure on torn(thoroughly);
      value thoroughly; Boolean thoroughly;
    begin
      FULLPATTERN(m, all first, all columns);
      allow(100 + 50 × m, 60000, 1);
      if ¬ thoroughly then status := NEWTON(m, x, low, high, all first, all columns,
        torn form, no jacobian, watch, row, misfit);
      comment Only FINDROOT tests for dependence, which physical properties can hide;
      if thoroughly ∨ status = CONVERGED ∧ opaque ∧ ¬ nested then
        status := FINDROOT(m, x, low, high, all first, all columns, torn form, no jacobian,
          thoroughly ∧ ¬ recycle, watch, row, misfit);
      if allowance < 0 then least form(x, r, size);
      fetch(x);
      comment The whole form has the equations as written. It confirms a new root, and finds
        the last digits where a long chain of inner steps hides them. But it may have no
        value at a root that only algebra can reach;
      if status = NOT CONVERGED ∧ misfit < ⏨-4 then on all(false)
      else if (if status ≠ CONVERGED ∨ nested then false else if warm then rough else true) then
      begin
        if faults here < OUT OF RANGE then on all(false);
        if status = OUTSIDE DOMAIN then status := CONVERGED
      end
    end on torn;

    comment The faults of the point where the model's variables now are. In the course of another
      search or an integration, an unknown may well pass through zero. But it may also have hopped
      over a pole there, so to have turned negative is a slight fault;
    real procedure faults here;
    begin
      integer j; real slight;
      UNDEFINED := false; fetch(x); slight := 0;
      for j := 1 step 1 until (if warm ∧ nested then n else 0) do
        if x[j] < 0 ∧ LAST ROOT[place + j] > 0 then begin slight := 0.25; turned := true end;
      faults here := slight + FAULTS(block, x, start, low, high, ¬ (warm ∧ nested))
    end faults here;

    comment Iterates from x, and ranks the outcome. Whatever is no root ranks after every root;
    procedure iterate(as torn, thoroughly);
      value as torn, thoroughly; Boolean as torn, thoroughly;
    begin
      if as torn then on torn(thoroughly) else on all(thoroughly);
      faults := if status = CONVERGED then faults here
        else if status = DEPENDENT then NO ROOT
        else if status = NOT CONVERGED then 2 × NO ROOT + misfit else 3 × NO ROOT
    end iterate;

    comment For a survey: Newton's method from a point, which it leaves at the root;
    real procedure refine(point, as torn);
      value as torn; array point; Boolean as torn;
    begin
      integer j;
      for j := 1 step 1 until n do begin x[j] := point[j]; floor[j] := low[j] end;
      iterate(tears ∧ as torn, false); refine := faults;
      for j := 1 step 1 until n do point[j] := x[j]
    end refine;

    comment The start, with the other unknowns worked out unless they have guesses. A recycle
      is first filled by going round a few times;
    Boolean procedure worked out;
    begin
      integer pass, j;
      for j := 1 step 1 until n do x[j] := start[j];
      allowance := 4;
      for pass := 1 step 1 until (if recycle then 3 else 0) do
        if torn form(x, r, size) then for j := 1 step 1 until m do x[j] := x[j] + r[j];
      worked out := true;
      if m < n then begin if torn form(x, r, size) then fetch(x) else worked out := false end;
      for j := m + 1 step 1 until n do
        if LAYOUT[rules + j] = AS GUESSED ∧ ¬ recycle then x[j] := start[j]
    end worked out;

    comment Draws starts until one has fewer faults than the best root so far;
    Boolean procedure drawn;
    begin
      integer draw;
      drawn := true;
      for draw := 1 step 1 until 30 do
      begin
        RANDOMSTART(m, x, start, low, high, draw / 5, fewest ≥ 4, SEED); allowance := 1;
        if (if m < n then torn form(x, r, size) else whole form(x, r, size)) then
        begin if faults here < fewest then go to found end
      end;
      drawn := false;
    found:
    end drawn;

    comment Puts the start of an attempt in x, and is false if it has none;
    Boolean procedure started(kind);
      value kind; integer kind;
    begin
      integer j; real scale;
      started := true;
      for j := 1 step 1 until n do floor[j] := low[j];
      scale := if kind ≠ SCALED START then 1
        else if turn = 1 then 0 else if turn = 2 then 2 else if turn = 3 then -2 else 20;
      for j := 1 step 1 until n do
      begin
        x[j] := if kind = LAST START ∨ kind = KEPT START then LAST ROOT[place + j]
          else scale × start[j];
        if (kind = KEPT START ∨ kind = POSITIVE START ∧ EXPECTED[rules + j] > 0)
          ∧ low[j] < 0 ∧ x[j] > 0 then floor[j] := 0
      end;
      if kind = LAST START then started := warm
      else if kind = KEPT START then started := warm ∧ nested
      else if kind = DRAWN START then started := drawn
      else if kind = WORKED START then
        started := worked out ∨ PLAN[attempt, ATTEMPT FORM] = TORN ONLY
    end started;

    comment Whether an attempt is worth making. Once a few blocks have had only poor roots,
      the model is taken to be one that has such values. Within another search, a failure is
      usually that search's to mend, so few costly attempts are made;
    Boolean procedure wanted;
    begin
      Boolean yes; integer purpose;
      purpose := PLAN[attempt, ATTEMPT PURPOSE];
      yes := if fewest ≥ NO ROOT then purpose ≠ FOR BETTERING
        else purpose ≠ FOR FINDING ∧ (POOR ROOTS < 3 ∨ turn ≤ 2)
          ∧ work left > MOST WORK ÷ 2;
      if yes ∧ PLAN[attempt, ATTEMPT COSTLY] = 1 ∧ nested then
      begin yes := RETRIES LEFT > 0; RETRIES LEFT := RETRIES LEFT - 1 end;
      wanted := yes
    end wanted;

    comment Whether the search can end after an attempt. The last root's successor need only be
      no worse than it was, but within a run it may first have to be sought with its old signs;
    Boolean procedure enough(kind);
      value kind; integer kind;
      enough := fewest < GOOD ENOUGH
        ∨ (kind = KEPT START ∨ kind = LAST START ∧ ¬ (nested ∧ (turned ∨ fewest ≥ NO ROOT)))
          ∧ (fewest < LAST ROOT[place] - 1 + GOOD ENOUGH ∨ following
            ∨ nested ∧ fewest < 1 ∧ turned ∨ ONLY NAMING ∧ fewest < OUT OF RANGE);

    for j := 1 step 1 until n do begin low[j] := -maxreal; high[j] := maxreal end;
    starts(start, low, high);
    if UNDEFINED then go to finish;
    DEEPER(1); was following := FOLLOWING; following := FOLLOWING ∧ warm; FOLLOWING := false;
    if EXPECTED[rules] = 0 then
    begin
      Boolean known;
      known := false;
      if ¬ cold ∧ ¬ recycle then known := worked out;
      if known then begin whole(x, r, size); fetch(x) end;
      EXPECT SIGNS(block, start, x, known)
    end;

    fewest := maxreal;
    work left := MOST WORK
      + (if opaque then 4000 else if n > 100 then 1000 else 0) × WHOLE FORM COST × n;
    for attempt := FACTS[block, FIRST ATTEMPT] step 1 until FACTS[block, LAST ATTEMPT] do
      for turn := 1 step 1 until PLAN[attempt, ATTEMPT TURNS] do
        if (if wanted then started(PLAN[attempt, ATTEMPT START]) else false) then
        begin
          SHOW ATTEMPT(block, PLAN[attempt, ATTEMPT NUMBER]);
          comment Very near the last solution, a small block is quickest solved whole;
          j := PLAN[attempt, ATTEMPT FORM];
          if j = EITHER FORM ∧ nested ∧ n ≤ 20 ∧ ¬ opaque then j := WHOLE ONLY;
          iterate(tears ∧ j ≠ WHOLE ONLY, PLAN[attempt, ATTEMPT METHOD] = BY FINDROOT);
          if faults < fewest then
          begin fewest := faults; for j := 1 step 1 until n do best[j] := x[j] end;
          at best := faults = fewest;
          if enough(PLAN[attempt, ATTEMPT START]) then go to chosen
        end;
    if ¬ nested then POOR ROOTS := POOR ROOTS + 1;

  chosen:
    comment Other roots are sought at the start of an integration or a FIND, not at every step,
      and in a long sweep at cases spread evenly along it;
    j := 1 + CASES ÷ SURVEYED CASES;
    surveyed := FACTS[block, SURVEY COST] > 0 ∧ ¬ (nested ∧ warm)
      ∧ (ALL ROOTS ∨ SURVEYS LEFT > 0 ∧ (¬ warm ∨ CASE ÷ j × j = CASE)
        ∨ fewest > GOOD ENOUGH ∧ ¬ LAST FAILED);
    if surveyed then
    begin
      SURVEYS LEFT := SURVEYS LEFT - FACTS[block, SURVEY COST];
      survey(block, best, fewest, start, low, high, refine, least form, fetch)
    end;
    if following then
    begin
      if (if fewest < OUT OF RANGE then HAS JUMPED(block, best, least form) else true) then
      begin LOST BLOCK := block; fewest := 2 × NO ROOT end
    end;
    if surveyed ∨ following ∨ ¬ at best then whole(best, r, size);
    if fewest < OUT OF RANGE then
    begin
      if ¬ nested ∨ STARTING ∧ ¬ warm then
      begin faults here; SHOW NEGATIVE(block, x) end;
      UNDEFINED := false; VERDICT := FAILED BLOCK := 0;
      LAST ROOT[place] := 1 + fewest;
      for j := 1 step 1 until n do LAST ROOT[place + j] := best[j]
    end
    else
    begin
      UNDEFINED := true; FAILED BLOCK := block;
      VERDICT := if fewest < NO ROOT then OUTSIDE RANGE else if fewest = NO ROOT then DEPENDENT
        else if fewest < 3 × NO ROOT then NOT CONVERGED else OUTSIDE DOMAIN
    end;
    DEEPER(-1); FOLLOWING := was following;
  finish:
  end
end SEARCH;
