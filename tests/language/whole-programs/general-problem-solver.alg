begin comment After Knuth and Merner's GPS, which loops and assigns by name alone;
  integer i, j, k; array a[1:2, 1:3], b[1:3, 1:2], c[1:2, 1:2]; real z;
  real procedure GPS(I, N, Z, V); real I, N, Z, V;
  begin for I := 1 step 1 until N do Z := V; GPS := 1 end;
  z := GPS(j, 3, z, GPS(i, 2, a[i, j], i + j));
  z := GPS(j, 2, z, GPS(i, 3, b[i, j], i × j));
  z := GPS(i, 2, z, GPS(j, 2, z, GPS(k, 3, c[i, j], c[i, j] + a[i, k] × b[k, j])));
  outreal(1, c[1, 1]); outreal(1, c[1, 2]); outreal(1, c[2, 1]); outreal(1, c[2, 2]); crlf;
  comment expect: 20 40 26 52;
end
