comment PHYPSAT finds the pressure P at which the given fraction of z[1:n] is vapour at T.
  See SRKSPLIT. The other results are those of PHYHCLV;

Boolean procedure PHYPSAT(n, data, T, fraction, z, hl, lf, x, hv, vf, y, h, P);
  value n, T, fraction;
  integer n; array data, z, x, y; real T, fraction, hl, lf, hv, vf, h, P;
begin
  PHYPSAT := false;
  if SRKSPLIT(n, data, false, T, P, z, fraction, x, y) then
  begin
    SRKENTHALPY(n, data, T, P, x, -1, hl); SRKENTHALPY(n, data, T, P, y, 1, hv);
    vf := fraction; lf := 1 - vf; h := lf × hl + vf × hv; PHYPSAT := true
  end
end PHYPSAT;
