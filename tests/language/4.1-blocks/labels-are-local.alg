begin
  begin integer i; go to L; outinteger(1, 0); L: outinteger(1, 1) end;
  begin integer i; procedure p; go to L; p; outinteger(1, 0); begin L: outinteger(1, 2) end end;
  begin integer i; go to L end;
  outinteger(1, 0);
L: crlf; comment expect: 1 2;
end
