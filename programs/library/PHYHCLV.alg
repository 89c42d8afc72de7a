comment PHYHCLV flashes z[1:n] as PHYFLSH does, and gives enthalpies too, in kJ/mol: hl of the
  liquid x, which is the fraction lf of the whole, hv of the vapour y, which is the fraction
  vf, and h of the whole;

Boolean procedure PHYHCLV(n, data, T, P, z, hl, lf, x, hv, vf, y, h);
  value n, T, P;
  integer n; array data, z, x, y; real T, P, hl, lf, hv, vf, h;
begin
  PHYHCLV := false;
  if PHYFLSH(n, data, T, P, z, vf, x, y) then
  begin
    SRKENTHALPY(n, data, T, P, x, -1, hl); SRKENTHALPY(n, data, T, P, y, 1, hv);
    lf := 1 - vf; h := lf × hl + vf × hv; PHYHCLV := true
  end
end PHYHCLV;
