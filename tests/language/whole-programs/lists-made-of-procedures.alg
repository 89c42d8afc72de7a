begin comment Each list lives in the activation that made it, and is handed to a continuation;
  integer procedure nil(n); nil := 0;
  procedure cons(head, tail, rest); value head; integer head;
  begin integer procedure item(n); item := if n = 1 then head else tail(n - 1);
    rest(item)
  end;
  procedure build(k, list); value k; integer k;
  begin procedure more(longer); build(k - 1, longer);
    integer i;
    if k > 0 then cons(k × k, list, more) else for i := 1 step 1 until 5 do outinteger(1, list(i))
  end;
  build(4, nil); crlf; comment expect: 1 4 9 16 0;
end
