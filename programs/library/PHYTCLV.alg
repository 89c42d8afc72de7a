comment PHYTCLV flashes z[1:n] at P and the enthalpy h, and gives the temperature T. The other
  results are those of PHYHCLV. It is false if there is no such temperature.

  A pure or narrow-boiling feed takes up all its latent heat within the last digits of T. So
  the answer is the mixture, with the right enthalpy, of the states on either side;

Boolean procedure PHYTCLV(n, data, P, h, z, hl, lf, x, hv, vf, y, T);
  value n, P, h, z;
  integer n; array data, z, x, y; real P, h, hl, lf, hv, vf, T;
begin
  array x1, y1[1:n];
  real cold, hot, h0, h1, hl1, lf1, hv1, vf1, share;

  Boolean procedure enthalpy(T, h);
    value T; real T, h;
    enthalpy := PHYHCLV(n, data, T, P, z, hl, lf, x, hv, vf, y, h);

  comment Adds the share of the hot state to one phase of the cold state;
  procedure mix(fraction, h, x, fraction1, h1, x1);
    value fraction1, h1; real fraction, h, fraction1, h1; array x, x1;
  begin
    real part; integer i;
    fraction := (1 - share) × fraction + share × fraction1;
    part := if fraction > 0 then share × fraction1 / fraction else 0;
    h := h + part × (h1 - h);
    for i := 1 step 1 until n do x[i] := x[i] + part × (x1[i] - x[i])
  end mix;

  PHYTCLV := false;
  if SRKHEAT(h, enthalpy, cold, hot) then
  begin
    if hot > cold then
    begin
      enthalpy(cold, h0);
      PHYHCLV(n, data, hot, P, z, hl1, lf1, x1, hv1, vf1, y1, h1);
      share := (h - h0) / (h1 - h0);
      mix(lf, hl, x, lf1, hl1, x1); mix(vf, hv, y, vf1, hv1, y1)
    end;
    T := cold; PHYTCLV := true
  end
end PHYTCLV;
