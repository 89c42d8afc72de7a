begin array m[1:2, 1:2]; comment order: descending; comment card: 1 2 3 4;
  READARRAY(m); outreal(1, m[1, 1]); outreal(1, m[1, 2]); outreal(1, m[2, 1]); crlf;
  comment expect: 4 3 2;
end
