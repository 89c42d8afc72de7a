begin integer i; comment arithmetic: facom202;
  procedure truth(b); value b; Boolean b;
    if b then outstring(1, "T ") else outstring(1, "F ");
  comment 2 ↑ 35 + 1 is a tie in 35 bits, and goes to the even 2 ↑ 35;
  i := 34359738369;
  outinteger(1, i + 0); outinteger(1, i + 0.0); outreal(1, i - 34359738368.0); crlf;
  comment expect: 34359738369 34359738368 0;
  truth(i = 34359738368.0); truth(i = 34359738368); crlf; comment expect: T F;
  outinteger(1, if true then i else 0.0); crlf; comment expect: 34359738368;
end
