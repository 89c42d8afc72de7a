begin
  ; ; go to L; outinteger(1, 0); L: ; begin end; begin ; end; begin M: end;
  outinteger(1, 1); crlf; comment expect: 1;
end
