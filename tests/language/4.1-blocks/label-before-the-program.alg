first: second: begin own integer passes; integer fresh;
  passes := passes + 1; fresh := fresh + 1;
  outinteger(1, passes); outinteger(1, fresh);
  if passes = 1 then go to first;
  if passes = 2 then go to second;
  crlf; comment expect: 1 1 2 1 3 1;
end
