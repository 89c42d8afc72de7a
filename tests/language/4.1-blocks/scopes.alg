begin integer i, j;
  procedure show; outinteger(1, i);
  i := 1; j := 2;
  begin real i; i := 0.5; outreal(1, i); show; j := 3;
    begin Boolean i; procedure show; outinteger(1, j); show end;
    outreal(1, i)
  end;
  outinteger(1, i); outinteger(1, j); crlf; comment expect: 0.5 1 3 0.5 1 3;
end
