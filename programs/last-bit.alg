begin
  comment Results that depend on the last bit of the arithmetic. How the FACOM 202
    rounded is not known, so these show what the emulator assumes. Compare

    facom202 run last-bit.alg
    facom202 run last-bit.alg --arithmetic truncate
    facom202 run last-bit.alg --arithmetic ieee;

  real unit, x, y;
  integer bits, quarters, n;

  comment Find the unit in the last place of the numbers from 1 to 2;
  unit := 1; bits := 1;
  for x := 1 + unit / 2 while x - 1 = unit / 2 do
  begin unit := unit / 2; bits := bits + 1 end;
  printstring('Significant bits'); printinteger(2, bits); crlf;

  printstring('Quarters of a unit added to 1 and taken from -1, and whole units kept');
  crlf;
  for quarters := 1 step 1 until 7 do
  begin
    x := 1 + quarters × unit / 4; y := -1 - quarters × unit / 4;
    printinteger(2, quarters);
    printinteger(2, entier((x - 1) / unit)); printinteger(2, entier((-1 - y) / unit));
    crlf
  end;

  comment This map is chaotic: it doubles an error about every second pass, so one
    rounding done otherwise changes even the first digit 100 passes later;
  printstring('The map x := 3.9 x (1 - x), from 1/3'); crlf;
  x := 1 / 3;
  for n := 1 step 1 until 300 do
  begin
    x := 3.9 × x × (1 - x);
    if n ÷ 50 × 50 = n then begin printinteger(3, n); printreal(12, x); crlf end
  end
end
