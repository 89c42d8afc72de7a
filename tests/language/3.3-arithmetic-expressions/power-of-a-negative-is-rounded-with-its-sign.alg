begin comment arithmetic: truncate;
  comment The exact powers, with their low bits dropped toward minus infinity;
  printreal(14, (-1.25) ↑ 33); crlf; comment expect: -1.5777218104601E+03;
  printreal(14, (-1.25) ↑ (-33)); crlf; comment expect: -6.3382530012746E-04;
end
