comment PHYTSAT finds the temperature T at which the given fraction of z[1:n] is vapour at P.
  See SRKSPLIT. The other results are those of PHYHCLV;

Boolean procedure PHYTSAT(n, data, P, fraction, z, hl, lf, x, hv, vf, y, h, T);
  value n, P, fraction;
  integer n; array data, z, x, y; real P, fraction, hl, lf, hv, vf, h, T;
begin
  PHYTSAT := false;
  if SRKSPLIT(n, data, true, T, P, z, fraction, x, y) then
  begin
    SRKENTHALPY(n, data, T, P, x, -1, hl); SRKENTHALPY(n, data, T, P, y, 1, hv);
    vf := fraction; lf := 1 - vf; h := lf × hl + vf × hv; PHYTSAT := true
  end
end PHYTSAT;
