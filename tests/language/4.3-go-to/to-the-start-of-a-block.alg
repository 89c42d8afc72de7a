begin integer n;
again: begin integer fresh; array a[1:n];
  inner: fresh := fresh + 1; n := n + 1; outinteger(1, fresh);
    if n = 1 then go to inner;
    if n = 2 then go to again
  end;
  crlf; comment expect: 1 2 1;
end
