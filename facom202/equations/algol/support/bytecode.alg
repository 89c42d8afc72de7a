comment The model is too large to be written out, so its formulas are on the cards.
  Instruction i works on the cells LEFT[i] and RIGHT[i], and puts its result in cell
  VARIABLES + i. A list is a run of instructions, and the cells that then hold its results;
procedure RUN(list);
  value list; integer list;
begin
  integer i, last, operation;
  real a, b;
  i := LISTS[list, 1]; last := LISTS[list, 2];
  for i := i + 1 while i ≤ last do
  begin
    operation := OPERATIONS[i]; a := CELL[LEFT[i]];
    if operation ≤ 5 then
    begin
      b := CELL[RIGHT[i]];
      CELL[VARIABLES + i] :=
        if operation = 1 then a + b
        else if operation = 2 then a - b
        else if operation = 3 then abs(a) + abs(b)
        else if operation = 5 then OVER(a, b)
        else if abs(a) < ⏨50 ∧ abs(b) < ⏨50 then a × b
        else if a = 0 ∨ b = 0 then 0
        else if ln(abs(a)) + ln(abs(b)) < LOG CEILING then a × b
        else REFUSE
    end
    else if operation = 6 then CELL[RIGHT[i]] := a
    else if operation = 7 then begin if a = 0 then i := RIGHT[i] end
    else if operation = 8 then TAPED BLOCK(RIGHT[i])
    else CELL[VARIABLES + i] := OTHER(operation, a, CELL[RIGHT[i]])
  end
end RUN;

comment Runs a list, and copies out its results. Cell 0 stands for no result;
procedure GATHER(list, x);
  value list; integer list; array x;
begin
  integer j, place;
  RUN(list);
  place := LISTS[list, 3];
  for j := LISTS[list, 4] step -1 until 1 do
    if RESULTS[place + j] ≠ 0 then x[j] := CELL[RESULTS[place + j]]
end GATHER;

comment Copies x into the cells of a list of variables;
procedure SCATTER(list, x);
  value list; integer list; array x;
begin
  integer j, place;
  place := LISTS[list, 3];
  for j := LISTS[list, 4] step -1 until 1 do CELL[RESULTS[place + j]] := x[j]
end SCATTER;

comment A block's lists follow one another, from that of its unknowns;
procedure TAPED BLOCK(block);
  value block; integer block;
begin
  integer list;

  procedure starts(start, low, high);
    array start, low, high;
  begin GATHER(list + 1, start); GATHER(list + 2, low); GATHER(list + 3, high) end;

  procedure torn(x, r, size);
    array x, r, size;
  begin SCATTER(list + 4, x); RUN(list + 5); GATHER(list + 6, r); GATHER(list + 7, size) end;

  procedure whole(x, r, size);
    array x, r, size;
  begin SCATTER(list, x); GATHER(list + 8, r); GATHER(list + 9, size) end;

  procedure slopes(a);
    array a;
    GATHER(list + 10, a);

  procedure fetch(x);
    array x;
    GATHER(list + 11, x);

  list := FACTS[block, 9];
  if FACTS[block, 2] > 0 then SEARCH(block, starts, torn, whole, slopes, fetch) else
  begin
    array a[1:LISTS[list + 1, 4]], b, x[1:FACTS[block, 1]];
    GATHER(list + 1, a); GATHER(list + 2, b);
    ELIMINATE(block, a, b, x);
    SCATTER(list, x)
  end
end TAPED BLOCK;
