#lang algol60
begin
  comment -- how many steps Collatz's rule takes to reach 1 --;
  integer n, total;
  integer procedure steps(n); value n; integer n;
    steps := if n = 1 then 0
             else 1 + steps(if (n div 2) * 2 = n then n div 2 else 3 * n + 1);
  total := 0;
  for n := 6, 7, 9, 27 do
    begin
      printn(n); prints(` takes '); printnln(steps(n));
      if n != 1 & !(n < 0) then total := total + steps(n)
    end;
  prints(`mean: '); printn(total * 0.25); printsln(` steps')
end
