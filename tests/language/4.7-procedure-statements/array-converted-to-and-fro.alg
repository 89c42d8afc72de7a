begin array x[1:2];
  procedure inner(b); real array b; begin outreal(1, b[1]); b[2] := 0.5 end;
  procedure outer(b); integer array b; inner(b);
  procedure outermost(b); real array b; outer(b);
  procedure again(b); integer array b; outermost(b);
  x[1] := 2.5; outer(x); outreal(1, x[2]); again(x); outreal(1, x[1]); crlf;
  comment expect: 3 1 3 2.5;
end
