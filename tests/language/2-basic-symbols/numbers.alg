begin comment The examples of section 2.5.2;
  outinteger(1, 0); outinteger(1, 177); outreal(1, .5384); outreal(1, +0.7300); crlf;
  comment expect: 0 177 0.5384 0.73;
  outreal(1, -200.084); outreal(1, +07.43⏨8); outreal(1, 9.34⏨+10); crlf;
  comment expect: -200.084 743000000 9.34e+10;
  outreal(1, 2⏨-4); outreal(1, -.083⏨-02); outreal(1, -⏨7); crlf;
  comment expect: 0.0002 -0.00083 -10000000;
  outreal(1, ⏨-4); outreal(1, +⏨+5); outinteger(1, 007); crlf; comment expect: 0.0001 100000 7;
  comment arithmetic: facom202;
end
