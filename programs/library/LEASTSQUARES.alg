comment LEASTSQUARES finds the x[1:n] between low and high that makes the sum of the squares
  of m residuals least, by the method of Levenberg and Marquardt with a correction for
  curved valleys. It is far better at that than MINIMISE, whose value and other parameters
  it shares.

  residuals  a Boolean procedure. residuals(x, r) fills r[1:m], or is false outside its
             domain. Its last call is at the x returned;

integer procedure LEASTSQUARES(m, n, x, low, high, residuals, watch);
  value m, n;
  integer m, n; array x, low, high; Boolean procedure residuals; procedure watch;
begin
  integer large, very large;
  comment Our own choices. A fit whose m n n is above these gets no other starts, and one attempt;
  large := 10000; very large := 50000;
  LEASTSQUARES := LEVENBERG(m, n, x, low, high, residuals, watch,
    if m × n × n > very large then 1 else 2, if m × n × n > large then 0 else 4)
end LEASTSQUARES;
