'begin' 'integer' begin, end;
  'for' begin := 1 'step' 1 'until' 3 'do' end := end + begin 'power' 2;
  'if' end 'notless' 14 'then' 'go to' if;
  end := 0;
if: outinteger(1, end '/' 4); crlf; 'comment' expect: 3;
'end'
