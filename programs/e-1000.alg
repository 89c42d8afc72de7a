begin
  comment e to 1000 decimal places. Eiichi Goto recalled that the PC-2, of which
    the FACOM 202 was the product version, did this in about 9 seconds. We have
    not seen that program, and this one is new.

    facom202 run e-1000.alg

    e = 1 + (1 + (1 + (1 + ...) / 3) / 2) / 1, worked from the inside out. Word 0
    of the array holds the whole part, and every other word ten decimal places.
    The last word is a guard that is not printed;

  integer words, base, terms, n, i, dividend, remainder, power;
  real places;
  integer array e[0:101];

  comment printinteger would drop leading zeros and put blanks between digits;
  procedure print digit(d);
    value d; integer d;
    if d = 0 then printstring('0') else if d = 1 then printstring('1')
    else if d = 2 then printstring('2') else if d = 3 then printstring('3')
    else if d = 4 then printstring('4') else if d = 5 then printstring('5')
    else if d = 6 then printstring('6') else if d = 7 then printstring('7')
    else if d = 8 then printstring('8') else printstring('9');

  words := 101; base := 10 ↑ 10;

  comment Take terms until 1/n! is too small for the last word;
  n := 0; places := 0;
  for n := n + 1 while places < 10 × words do
  begin terms := n; places := places + ln(n) / ln(10) end;

  e[0] := 1;
  for i := 1 step 1 until words do e[i] := 0;
  for n := terms step -1 until 1 do
  begin
    remainder := 0;
    for i := 0 step 1 until words do
    begin
      dividend := remainder × base + e[i];
      e[i] := dividend ÷ n;
      remainder := dividend - e[i] × n
    end;
    e[0] := e[0] + 1
  end;

  printstring('e = '); print digit(e[0]); printstring('.');
  for i := 1 step 1 until words - 1 do
  begin
    if (i - 1) ÷ 5 × 5 = i - 1 then crlf else printstring(' ');
    for power := base ÷ 10, power ÷ 10 while power > 0 do
      print digit(e[i] ÷ power - e[i] ÷ power ÷ 10 × 10)
  end
end
