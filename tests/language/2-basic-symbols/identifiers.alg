begin integer a, A, long name 1, beginning, iffy, do1, endo;
  a := 1; A := 2; longname1 := 3; beginning := 4; iffy := 5; do1 := 6; endo := 7;
  outinteger(1, a); outinteger(1, A); outinteger(1, long
    name1); crlf; comment expect: 1 2 3;
  outinteger(1, beginning + iffy + do1 + endo); crlf; comment expect: 22;
end
