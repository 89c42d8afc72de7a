begin
  OUTREAL(1, SQRT(4)); OUTINTEGER(1, ENTIER(2.5)); CrLf; comment expect: 2 2;
end
