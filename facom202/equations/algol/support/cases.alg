comment UNDEFINED is set when a function is asked for a value that it does not have, or a block
  cannot be solved. VERDICT is then the reason, and FAILED BLOCK the block. ENDING and WHICH say
  how a FIND or an integration failed. LAST FAILED says that the last case did, so that this one
  of the sweep probably has no solution either;
Boolean UNDEFINED, TRACING, LAST FAILED;
integer CASE, CASES, VERDICT, FAILED BLOCK, ENDING, WHICH, STAGE, DEPTH, SEED, BLOCK COUNT;
real CEILING, LOG CEILING;

comment How blocks are searched. RETRIES LEFT and SURVEYS LEFT ration the costly attempts, and
  POOR ROOTS counts the blocks that had no faultless root. While FOLLOWING, an integration keeps
  each root on its branch, and LOST BLOCK is a block whose branch has ended. STARTING is its first
  instant. While ONLY NAMING, other roots are named but not taken. Faults below GOOD ENOUGH end
  a search;
integer RETRIES LEFT, SURVEYS LEFT, POOR ROOTS, LOST BLOCK, ROOT ROWS;
Boolean FOLLOWING, STARTING, ONLY NAMING, ALL ROOTS;
real GOOD ENOUGH;

comment Console switch 1 on jump prints the iterations;
procedure OPEN CASE;
begin
  printstring('case'); printinteger(1, CASE); crlf;
  UNDEFINED := false; VERDICT := FAILED BLOCK := ENDING := WHICH := 0;
  DEPTH := 0; DEEPER(0); RETRIES LEFT := 5; POOR ROOTS := 0; SEED := 1964; GOOD ENOUGH := 0.01;
  if CASE = 1 then SURVEYS LEFT := MOST SURVEYS;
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
  LAST FAILED := UNDEFINED ∨ ENDING ≠ 0;
  if LAST FAILED then printstring('failed') else printstring('solved');
  printinteger(1, VERDICT); printinteger(1, FAILED BLOCK);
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

comment Shows x row by row;
procedure SHOW MATRIX(name, m, n, x);
  value m, n; string name; integer m, n; array x;
begin
  integer i, j;
  for i := 1 step 1 until m do for j := 1 step 1 until n do
  begin printstring(name); printinteger(2, i); printinteger(2, j); SHOW('', x[i, j]) end
end SHOW MATRIX;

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

comment Whether a call's arguments differ from those of the last, which it then replaces;
Boolean procedure CHANGED(n, asked, last);
  value n; integer n; array asked, last;
begin
  integer i;
  CHANGED := last[0] = 0; last[0] := 1;
  for i := 1 step 1 until n do
    if asked[i] ≠ last[i] then begin CHANGED := true; last[i] := asked[i] end
end CHANGED;
