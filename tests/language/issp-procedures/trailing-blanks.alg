begin
  printstring("dropped  "); crlf; comment expect: dropped;
  printstring("kept  \n"); comment expect: kept  ;
end
