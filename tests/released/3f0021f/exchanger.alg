begin
  comment Made by facom202 solve from exchanger.eqs. Its calculation is at the end;
  integer array FACTS[1:1, 1:9], LAYOUT[1:2];
  array KEPT[0:2];
  real duty, UA, hot, cold;
  array inlet, outlet, mcp[1:2];

  comment Nonlinear equations, iterating on duty;
  procedure BLOCK1;
  begin
    procedure STARTS(START, LOW, HIGH); array START, LOW, HIGH;
    begin
      START[1] := 150.0;
    end;

    procedure FETCH(TRIAL); array TRIAL;
    begin
      TRIAL[1] := duty;
    end;

    procedure TORN(TRIAL, MISFIT, SIZE); array TRIAL, MISFIT, SIZE;
    begin
      duty := TRIAL[1];
      comment line 4: duty = mcp(1)*(inlet(1) - outlet(1));
      outlet[1] := (-(duty - mcp[1] × inlet[1])) / mcp[1];
      comment line 5: duty = mcp(2)*(outlet(2) - inlet(2));
      outlet[2] := (duty + inlet[2] × mcp[2]) / mcp[2];
      comment line 7: hot = inlet(1) - outlet(2);
      hot := inlet[1] - outlet[2];
      comment line 7: cold = outlet(1) - inlet(2);
      cold := outlet[1] - inlet[2];
      comment rate (line 6): rate: duty = UA*(hot - cold)/LN(hot/cold);
      MISFIT[1] := duty - OVER(UA × (hot - cold), LN(OVER(hot, cold)));
      SIZE[1] := abs(duty) + abs(OVER(UA × (hot - cold), LN(OVER(hot, cold))));
    end;

    ITERATE(1, STARTS, TORN, FETCH);
  end;

  comment UNDEFINED is set when a function is asked for a value that it does not have,
    or a block cannot be solved. VERDICT is then the library's reason, and CULPRIT the
    block. ENDING and WHICH say how a FIND or an integration failed. WEARY says that the
    last case failed, so that this one of the sweep probably has no solution either;
  Boolean UNDEFINED, TRACING, WEARY;
  integer CASE, CASES, VERDICT, CULPRIT, ENDING, WHICH, STAGE, DEPTH, PATIENCE, DOUBTFUL, SEED;
  real CEILING, LOG CEILING;

  comment Console switch 1 on jump prints the iterations;
  procedure OPEN CASE;
  begin
    printstring('case'); printinteger(1, CASE); crlf;
    UNDEFINED := false; VERDICT := CULPRIT := ENDING := WHICH := 0;
    DEPTH := 0; DEEPER(0); PATIENCE := 5; DOUBTFUL := 0; SEED := 1964;
    TRACING := true; sense(1, traced); TRACING := false;
  traced:
  end OPEN CASE;

  comment Within a search no value may be so large that a product of two overflows;
  procedure DEEPER(levels);
    value levels; integer levels;
  begin
    DEPTH := DEPTH + levels;
    CEILING := if DEPTH = 0 then ⏨308 else ⏨100;
    LOG CEILING := ln(CEILING)
  end DEEPER;

  comment The numbers that follow a failure are only the last that were tried;
  procedure CLOSE CASE;
  begin
    WEARY := UNDEFINED ∨ ENDING ≠ 0;
    if WEARY then printstring('failed') else printstring('solved');
    printinteger(1, VERDICT); printinteger(1, CULPRIT);
    printinteger(1, ENDING); printinteger(1, WHICH); printinteger(1, STAGE); crlf
  end CLOSE CASE;

  comment Seventeen digits give back every bit;
  procedure SHOW(name, x);
    value x; string name; real x;
  begin printstring(name); printstring(' = '); printreal(17, x); crlf end SHOW;

  comment Shows x[1] to x[n];
  procedure SHOW VECTOR(name, n, x);
    value n; string name; integer n; array x;
  begin
    integer i;
    for i := 1 step 1 until n do
    begin printstring(name); printinteger(2, i); SHOW('', x[i]) end
  end SHOW VECTOR;

  comment One line of the trace: a block (0 for FIND), and the first of its unknowns;
  procedure SHOW TRIAL(block, pass, measure, n, x);
    value block, pass, measure, n; integer block, pass, n; real measure; array x;
  if TRACING ∧ DEPTH = 1 then
  begin
    integer j;
    printstring('trial'); printinteger(1, block); printinteger(2, pass); printreal(10, measure);
    for j := 1 step 1 until if n > 6 then 6 else n do printreal(10, x[j]);
    crlf
  end SHOW TRIAL;

  comment Solves a block by Newton's method on its m iteration variables, from the last
    solution or else from the start. A root that is in any way doubtful counts as none.
    A recycle is first filled by going round a few times;
  procedure ITERATE(block, starts, torn, fetch);
    value block; integer block; procedure starts, torn, fetch;
  if ¬ UNDEFINED then
  begin
    integer m, place, amounts;
    m := FACTS[block, 2]; place := FACTS[block, 3]; amounts := FACTS[block, 8];
    begin
      array start, low, high, r, size[1:m], x[1:m + amounts];
      integer array first[1:m + 1], column[1:m × m];
      integer pass, row, j;
      real misfit, margin;

      Boolean procedure form(x, r, size);
        array x, r, size;
      begin UNDEFINED := false; torn(x, r, size); form := ¬ UNDEFINED end;

      Boolean procedure no slopes(x, a);
        array x, a;
        no slopes := false;

      procedure watch(pass, x, misfit);
        value pass, misfit; integer pass; array x; real misfit;
        SHOW TRIAL(block, pass, misfit, m, x);

      for j := 1 step 1 until m do begin low[j] := -maxreal; high[j] := maxreal end;
      starts(start, low, high);
      if UNDEFINED then go to finish;
      DEEPER(1); SHOW ATTEMPT(block, 3);
      for j := 1 step 1 until m do x[j] := if KEPT[place] > 0 then KEPT[place + j] else start[j];
      for pass := 1 step 1 until 3 × FACTS[block, 6] do
        if form(x, r, size) then for j := 1 step 1 until m do x[j] := x[j] + r[j];
      FULLPATTERN(m, first, column);
      UNDEFINED := NEWTON(m, x, low, high, first, column, form, no slopes, watch, row, misfit) ≠ 0;
      fetch(x);
      for j := 1 step 1 until m do
      begin
        margin := MARGIN(low[j], high[j]);
        if x[j] - margin ≤ low[j] ∨ x[j] + margin ≥ high[j] ∨ x[j] ≤ 0 ∧ start[j] > 0 then
          UNDEFINED := true;
        KEPT[place + j] := x[j]
      end;
      for j := m + 1 step 1 until m + amounts do if x[j] < 0 then UNDEFINED := true;
      KEPT[place] := if UNDEFINED then 0 else 1;
      VERDICT := 1 - KEPT[place]; CULPRIT := VERDICT × block;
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

  comment Outside its domain a function gives no alarm, so that a search can step back;
  real procedure REFUSE;
  begin UNDEFINED := true; REFUSE := 1 end;

  comment a / b;
  real procedure OVER(a, b);
    value a, b; real a, b;
    OVER := if (if abs(b) < 1 then abs(a) < CEILING × abs(b) else abs(a / b) < CEILING)
      then a / b else REFUSE;

  comment The natural logarithm;
  real procedure LN(x);
    value x; real x;
    LN := if x > 0 then ln(x) else REFUSE;

  READREAL(UA);
  READARRAY(inlet);
  READARRAY(mcp);
  READARRAY(FACTS);
  READARRAY(LAYOUT);
  READINTEGER(CASES);
  for CASE := 1 step 1 until CASES do
  begin
    OPEN CASE;
    comment Solve for duty, outlet(1), outlet(2), hot and cold;
    BLOCK1;
    CLOSE CASE;
    SHOW('duty', duty);
    SHOW VECTOR('outlet', 2, outlet);
    SHOW('hot', hot);
    SHOW('cold', cold);
  end;
end
