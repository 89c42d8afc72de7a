comment The model is too large to be written out, so its formulas are on the cards.
  Instruction i works on the cells LEFT[i] and RIGHT[i], and puts its result in cell
  VARIABLES + i. A list is a run of instructions, and the cells that then hold its results;
procedure RUN(list);
  value list; integer list;
begin
  integer i, last, operation;
  real a, b;
  i := LISTS[list, CODE BEFORE]; last := LISTS[list, CODE LAST];
  for i := i + 1 while i ≤ last do
  begin
    operation := OPERATIONS[i]; a := CELL[LEFT[i]];
    if operation ≤ OP DIVIDE then
    begin
      b := CELL[RIGHT[i]];
      CELL[VARIABLES + i] :=
        if operation = OP ADD then a + b
        else if operation = OP SUBTRACT then a - b
        else if operation = OP ADD SIZES then abs(a) + abs(b)
        else if operation = OP DIVIDE then OVER(a, b)
        else if abs(a) < ⏨50 ∧ abs(b) < ⏨50 then a × b
        else if a = 0 ∨ b = 0 then 0
        else if ln(abs(a)) + ln(abs(b)) < LOG CEILING then a × b
        else REFUSE
    end
    else if operation = OP STORE then CELL[RIGHT[i]] := a
    else if operation = OP SKIP ON ZERO then begin if a = 0 then i := RIGHT[i] end
    else if operation = OP BLOCK then INTERPRETED BLOCK(RIGHT[i])
    else CELL[VARIABLES + i] := OTHER(operation, a, CELL[RIGHT[i]])
  end
end RUN;

comment Runs a list, and copies out its results. Cell 0 stands for no result;
procedure GATHER(list, x);
  value list; integer list; array x;
begin
  integer j, place;
  RUN(list);
  place := LISTS[list, RESULTS BEFORE];
  for j := LISTS[list, RESULT COUNT] step -1 until 1 do
    if RESULTS[place + j] ≠ 0 then x[j] := CELL[RESULTS[place + j]]
end GATHER;

comment Copies x into the cells of a list of variables;
procedure SCATTER(list, x);
  value list; integer list; array x;
begin
  integer j, place;
  place := LISTS[list, RESULTS BEFORE];
  for j := LISTS[list, RESULT COUNT] step -1 until 1 do CELL[RESULTS[place + j]] := x[j]
end SCATTER;

comment A block's lists follow one another, from that of its unknowns;
procedure SEARCHED BLOCK(block, list);
  value block, list; integer block, list;
begin
  procedure starts(start, low, high);
    array start, low, high;
  begin
    GATHER(list + STARTS LIST, start); GATHER(list + LOWS LIST, low);
    GATHER(list + HIGHS LIST, high)
  end;

  procedure torn(x, r, size);
    array x, r, size;
  begin
    SCATTER(list + TORN LIST, x); RUN(list + INNER LIST);
    GATHER(list + TORN MISFITS LIST, r); GATHER(list + TORN SIZES LIST, size)
  end;

  procedure whole(x, r, size);
    array x, r, size;
  begin
    SCATTER(list, x);
    GATHER(list + MISFITS LIST, r); GATHER(list + SIZES LIST, size)
  end;

  procedure jacobian(a);
    array a;
    GATHER(list + JACOBIAN LIST, a);

  procedure fetch(x);
    array x;
    GATHER(list + FETCH LIST, x);

  SEARCH(block, starts, torn, whole, jacobian, fetch, SURVEY)
end SEARCHED BLOCK;

comment The program declares ITERATED BLOCK, so that one with only linear blocks has no search;
procedure INTERPRETED BLOCK(block);
  value block; integer block;
begin
  integer list;
  list := FACTS[block, FIRST LIST];
  if FACTS[block, TORN COUNT] > 0 then ITERATED BLOCK(block, list) else
  begin
    array a[1:LISTS[list + COEFFICIENTS LIST, RESULT COUNT]], b, x[1:FACTS[block, UNKNOWN COUNT]];
    GATHER(list + COEFFICIENTS LIST, a); GATHER(list + CONSTANTS LIST, b);
    ELIMINATE(block, a, b, x);
    SCATTER(list, x)
  end
end INTERPRETED BLOCK;
