comment STEPWITHIN is x + move, unless that would reach low or high. Then it is a point
  short of that end, and the nearer to it the less the move would have overshot. So
  an unknown can come as close as it needs to an end, where poles and false roots lie;

real procedure STEPWITHIN(x, move, low, high);
  value x, move, low, high;
  real x, move, low, high;
begin
  real new, limit, share;
  new := x + move;
  if new ≤ low ∨ new ≥ high then
  begin
    limit := if new ≤ low then low else high;
    share := if 10 × abs(new - limit) ≥ abs(x - limit) then 0.1
      else abs((new - limit) / (x - limit)) + ⏨-8;
    new := limit + share × (x - limit);
    if new = limit then new := x
  end;
  STEPWITHIN := new
end STEPWITHIN;
