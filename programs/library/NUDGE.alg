comment NUDGE fills x[1:n] with a point near centre, and between low and high. Each unknown is
  moved by a different share of the given part of itself. One that is near 0 moves by a part of
  its guess instead;

procedure NUDGE(n, x, centre, guess, low, high, part);
  value n, part;
  integer n; array x, centre, guess, low, high; real part;
begin
  real size, move; integer j;
  for j := 1 step 1 until n do
  begin
    size := if guess[j] = 0 then 1 else abs(guess[j]);
    if abs(centre[j]) > ⏨-6 × size then size := abs(centre[j]);
    move := part × size × (0.65 + 0.35 × sin(2.4 × j)) × (if j ÷ 3 × 3 = j - 2 then -1 else 1);
    if centre[j] + move < low[j] ∨ centre[j] + move > high[j] then move := -move;
    x[j] := STEPWITHIN(centre[j], move, low[j], high[j])
  end
end NUDGE;
