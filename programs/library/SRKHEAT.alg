comment SRKHEAT finds the temperature at which an enthalpy reaches h. It leaves two variables,
  cold and hot, on either side of it and as close as rounding allows. It is false if there is
  no such temperature.

  enthalpy  a Boolean procedure. enthalpy(T, h) sets h, which rises with T and may jump;

Boolean procedure SRKHEAT(h, enthalpy, cold, hot);
  value h;
  real h, cold, hot; Boolean procedure enthalpy;
begin
  real T, excess, T0, excess0, next, width;
  integer pass;
  Boolean below, above;

  SRKHEAT := below := above := false; T := 25; width := 1000;
  for pass := 1 step 1 until 200 do
  begin
    if ¬enthalpy(T, excess) ∨ abs(h) > ⏨10 then go to finish;
    excess := excess - h;
    if abs(excess) ≤ 8 × epsilon × (abs(h) + 5) then begin cold := hot := T; go to found end;
    if excess < 0 then begin cold := T; below := true end else begin hot := T; above := true end;
    next := if pass > 1 ∧ (excess - excess0) × (T - T0) > 0
      then T - excess × (T - T0) / (excess - excess0) else T - 10 × pass × sign(excess);
    T0 := T; excess0 := excess;
    if below ∧ above then
    begin
      if hot - cold ≤ 4 × epsilon × (abs(T) + 273) then go to found;
      comment Secant steps that do not keep shrinking give way to bisection;
      if next ≤ cold ∨ next ≥ hot ∨ abs(next - T) > width then next := (cold + hot) / 2;
      width := if pass ÷ 2 × 2 = pass then abs(next - T) / 2 else width;
      T := next
    end
    else if next + 273 > 1.5 × (T + 273) then T := 1.5 × (T + 273) - 273
    else if next + 273 < 0.7 × (T + 273) then T := 0.7 × (T + 273) - 273
    else if next = T then begin cold := hot := T; go to found end
    else T := next
  end;
  go to finish;
found:
  SRKHEAT := true;
finish:
end SRKHEAT;
