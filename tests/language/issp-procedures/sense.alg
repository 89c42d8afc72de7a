begin integer i; switch s := C; comment jump: 2 8;
  sense(1, A); outstring(1, "a");
A: sense(2, B); outstring(1, "b");
B: for i := 3 step 1 until 8 do sense(i, s[1]);
C: sense(2, 10); outstring(1, "c");
10: outinteger(1, i); crlf; comment expect: a8;
  sense(9, A); comment alarm: there is no switch 9;
end
