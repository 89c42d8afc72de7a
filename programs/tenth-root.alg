begin
  comment The library procedure REGL solves x↑10 = 1. The curve is so bent that
    REGL needs all of its rules: walk, false position, bisection, extrapolation.

    facom202 run tenth-root.alg

    REGL is not declared here, so it is linked in from the library. Its second
    parameter is called by name, and is evaluated afresh for each x;

  real x;
  integer trials, state;

  real procedure excess;
  begin
    trials := trials + 1;
    printstring('trial'); printinteger(2, trials);
    printstring('x='); printreal(9, x); crlf;
    excess := x ↑ 10 - 1
  end excess;

  x := 0.5; trials := 0;
  REGL(x, excess, -1, ⏨-6, 30, state, no root);
  printstring('Root'); printreal(7, x);
  printstring('evaluations'); printinteger(2, trials);
  go to finish;
no root:
  printstring('No root was found');
finish:
end
