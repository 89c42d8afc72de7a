begin integer i; real x; integer array n[1:2]; array m[1:2, 0:1];
  READINTEGER(i); readreal(x); ReadInteger(n[i]); READARRAY(m);
  outinteger(1, i); outreal(1, x); outinteger(1, n[2]); crlf; comment expect: 2 -0.25 7;
  outreal(1, m[1, 0]); outreal(1, m[1, 1]); outreal(1, m[2, 0]); outreal(1, m[2, 1]); crlf;
  comment expect: 1 2 3 4;
  READINTEGER(x); READREAL(i); READARRAY(n); outreal(1, x); outinteger(1, i); outinteger(1, n[1] - n[2]); crlf;
  comment expect: 5 3 -1;
  comment card: * a comment;
  comment card: 2 -2.5E-1 7;
  comment card: 1 2 3;
  comment card: 4 5 2.5 8 9;
end
