comment NEWTON is the first attempt of FINDROOT and no more: Newton's method with
  damped steps. It is quick from a good start, and gives up early from a poor one.
  The parameters and the value are as for FINDROOT, but it does not look for
  dependent equations;

integer procedure NEWTON(n, x, low, high, first, column, residuals, jacobian, watch, row, misfit);
  value n;
  integer n, row; array x, low, high; integer array first, column;
  Boolean procedure residuals, jacobian; procedure watch; real misfit;
  NEWTON := NEWTONSTEPS(n, x, low, high, first, column, residuals, jacobian, watch,
    true, 150, row, misfit);
