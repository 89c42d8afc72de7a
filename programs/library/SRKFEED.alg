comment SRKFEED scales the amounts z[1:n] to mole fractions x, counting a negative amount as 0.
  It is false if there is nothing, or if T (degrees Celsius) or P (MPa) is beyond reason;

Boolean procedure SRKFEED(n, T, P, z, x);
  value n, T, P;
  integer n; real T, P; array z, x;
begin
  real total; integer i;
  total := 0;
  for i := 1 step 1 until n do if z[i] > 0 then total := total + z[i];
  for i := 1 step 1 until n do x[i] := if z[i] > 0 then z[i] / total else 0;
  SRKFEED := total > 0 ∧ T ≥ -272 ∧ T ≤ 10000 ∧ P ≥ ⏨-20 ∧ P ≤ 10000
end SRKFEED;
