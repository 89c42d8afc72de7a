begin integer i, j; real x, y, z; array a, b[1:2];
  READREAL 3 (3, x, y, z); outreal(1, x + y × z); crlf; comment expect: 7;
  READINTEGER2(2, i, a[i]); outreal(1, a[2]); readinteger1(i - 1, j); outinteger(1, j); crlf;
  comment expect: 9 4;
  READARRAY2(2, a, b); outreal(1, a[2]); outreal(1, b[1]); crlf; comment expect: 6 7;
  comment card: 1 2 3 2 9 4 5 6 7 8;
end
