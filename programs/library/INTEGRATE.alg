comment INTEGRATE solves n differential equations, stiff or not, by the Radau IIA method of
  the fifth order, choosing its steps for results good to 1 in 1000000. Its value is
  0  t has reached last               3  the step collapsed, because of y[which]
  1  g[which] has changed sign        4  rates is false just beyond t
  2  y[which] has run away            5  y[which] needs too many steps

  t, y           a variable and an array y[1:n]: the start going in, the finish coming out
  last           the value of t to stop at, which may lie before the start
  first, column  which of y each rate depends on: see SPARSESOLVE and FULLPATTERN
  rates          a Boolean procedure. rates(t, y, dy) fills dy[1:n], or is false outside
                 its domain. It must use the t and y that it is given
  events         the same for the event functions g[1:m], where m may be 0. The run stops
                 as soon as the sign of one (-1, 0 or 1) is not what it was at the start
  next, report   a variable and a procedure. When the run reaches next, report(t, y) is
                 called for that instant, and must move next on;

integer procedure INTEGRATE(n, t, y, last, first, column, rates, m, events, next, report, which);
  value n, last, m;
  integer n, m, which; real t, last, next; array y; integer array first, column;
  Boolean procedure rates, events; procedure report;
begin
  Boolean array relative[1:n];
  INTEGRATE := RADAU(n, t, y, last, first, column, rates, m, events, next, report, which,
    maxreal, relative)
end INTEGRATE;
