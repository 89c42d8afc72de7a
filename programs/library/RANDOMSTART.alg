comment RANDOMSTART fills x[1:n] with a point strictly between low and high, for a search
  that has failed from guess. The same seed, a variable, gives the same points.

  spread  how many powers of ten an unknown may lie from its guess
  signs   whether an unknown may take the other sign than its guess;

procedure RANDOMSTART(n, x, guess, low, high, spread, signs, seed);
  value n, spread, signs;
  integer n, seed; array x, guess, low, high; real spread; Boolean signs;
begin
  real common, apart, size;
  integer j;
  integer multiplier, modulus;

  real procedure random;
  begin
    seed := multiplier × seed + 1; seed := seed - seed ÷ modulus × modulus;
    random := (seed + 1000) / 2147486000
  end random;

  comment The multiplier and modulus of Park and Miller's generator, to which we add 1;
  multiplier := 16807; modulus := 2147483647;

  comment Half of the points scale all the unknowns nearly alike, as a large system needs;
  common := 0; apart := spread;
  if random < 0.5 then begin common := spread × (2 × random - 1); apart := 0.3 × random end;
  if signs ∧ random < 0.2 then begin signs := false; size := -1 end else size := 1;
  for j := 1 step 1 until n do
  begin
    x[j] := size × (if guess[j] = 0 then 1 else guess[j])
      × 10 ↑ (common + apart × (2 × random - 1));
    if signs ∧ random < 0.4 then x[j] := -x[j];
    if low[j] > -⏨100 ∧ high[j] < ⏨100 then
    begin
      if x[j] ≤ low[j] ∨ x[j] ≥ high[j] ∨ random < 0.5 then
        x[j] := low[j] + random × (high[j] - low[j])
    end
    else if x[j] ≤ low[j] then x[j] := low[j] + abs(x[j])
    else if x[j] ≥ high[j] then x[j] := high[j] - abs(x[j])
  end
end RANDOMSTART;
