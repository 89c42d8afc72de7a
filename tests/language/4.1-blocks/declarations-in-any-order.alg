begin
  integer procedure f;
    f := 1;
  begin
    procedure p; begin x := f; a[1] := x; go to s[1] end;
    switch s := done;
    integer procedure f; f := 2;
    integer x; integer array a[1:1];
    p; outinteger(1, 0);
  done: outinteger(1, a[1]); crlf; comment expect: 2;
  end
end
