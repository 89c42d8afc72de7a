begin integer i;
  for i := 1, 2, 3, 4 do
    if i = 1 then outstring(1, "a") else if i = 2 then outstring(1, "b") else if i = 3 then outstring(1, "c");
  if true then else outstring(1, "x");
  if false then else outstring(1, "d");
  if true then for i := 1, 2 do if i = 1 then outstring(1, "e") else outstring(1, "f");
  if true then begin if false then outstring(1, "x") end else outstring(1, "x");
  if false then outstring(1, "x") else for i := 1 do outstring(1, "g");
  crlf; comment expect: abcdefg;
end
