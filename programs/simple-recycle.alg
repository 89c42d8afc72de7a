begin
  comment A reactor that turns B into C, two columns and a recycle, solved by going
    round the loop until nothing changes.

    facom202 run simple-recycle.alg --deck simple-recycle.crd

    Problem 5.4 of M. Kudo, G. Oguchi and K. Miyahara, EQUATRAN-M (5), Process
    design and analysis, part 1 (in Japanese, 1985-86).

    f[s, i] is the flow of component i in stream s, in kmol/h. Streams: 1 into the
    reactor, 2 out of it, 5 and 3 the top and bottom of the first column,
    4 the recycle from the second, 6 the product;

  array f[1:6, 1:3], feed, overhead, returned[1:3];
  real conversion, reacted, recycle, total;
  integer A, B, C, i, s, pass;
  Boolean settled;

  A := 1; B := 2; C := 3;
  READARRAY(feed); READREAL(conversion); READARRAY 2 (2, overhead, returned);
  printstring('Simple recycle, kmol/h'); crlf; crlf;

  for i := A, B, C do f[4, i] := 0;
  for pass := 1 step 1 until 1000 do
  begin
    for i := A, B, C do f[2, i] := f[1, i] := feed[i] + f[4, i];
    reacted := conversion × f[1, B];
    f[2, B] := f[2, B] - reacted; f[2, C] := f[2, C] + reacted;

    settled := true;
    for i := A, B, C do
    begin
      f[5, i] := overhead[i] × f[2, i]; f[3, i] := f[2, i] - f[5, i];
      recycle := returned[i] × f[3, i]; f[6, i] := f[3, i] - recycle;
      if abs(recycle - f[4, i]) > ⏨-9 × recycle then settled := false;
      f[4, i] := recycle
    end;
    if settled then go to results
  end;
  printstring('The recycle does not settle');
  go to finish;

results:
  printstring('            A               B               C               total'); crlf;
  for s := 1 step 1 until 6 do
  begin
    printstring('stream'); printinteger(2, s); total := 0;
    for i := A, B, C do begin printreal(8, f[s, i]); total := total + f[s, i] end;
    printreal(8, total); crlf
  end;
finish:
end
