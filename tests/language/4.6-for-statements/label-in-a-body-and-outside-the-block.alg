begin
  comment The Reports differ. By the Revised one, the inner label hides the outer in all its block;
  begin integer i;
    for i := 1, 2 do begin go to L; outinteger(1, 0); L: outinteger(1, i) end;
    go to L; comment error: cannot jump into a for statement;
  end;
L:
end
