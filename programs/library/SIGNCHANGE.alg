comment SIGNCHANGE walks x[1] towards goal until the one residual changes sign, and closes
  in on the change by bisection. It passes over poles and gaps in the domain, and
  searches up to the edge of each gap. Its value is false if it finds no root.

  residuals  as for FINDROOT
  longest    the longest stride. Otherwise a stride is a part of x[1];

Boolean procedure SIGNCHANGE(x, goal, longest, residuals);
  value goal, longest;
  array x; real goal, longest; Boolean procedure residuals;
begin
  array r, size[1:1];
  real here, there, stride, height, height here, height there;
  integer way, side here, side there;
  real fine, coarse, least usual, most usual, small part;
  integer halvings;

  comment The sign of the residual at a point, or 0 outside the domain;
  integer procedure side(point);
    value point; real point;
  begin
    x[1] := point; side := 0; height := 0;
    if residuals(x, r, size) then
    begin side := if r[1] < 0 then -1 else 1; height := abs(r[1]) end
  end side;

  comment Bisects from a, which is in the domain, towards b;
  procedure close in(a, side a, b, side b);
    value a, side a, b, side b; real a, b; integer side a, side b;
  begin
    real middle; integer halving, found;
    for halving := 1 step 1 until halvings do
    begin
      middle := (a + b) / 2; found := side(middle);
      if found = side a then a := middle else begin b := middle; side b := found end
    end;
    side(a);
    if side b ≠ 0 ∧ height ≤ small part × height here + small part × height there then
      go to finish
  end close in;

  comment These are our own choices, made by trial on the problems of the tests. A stride is a fine
    part of x between the usual sizes, and a coarse part outside them. At a root, unlike a pole, the
    residual falls to a small part of those on either side. The halvings exhaust a double;
  fine := 0.05; coarse := 0.7; least usual := ⏨-4; most usual := ⏨6; small part := 0.001;
  halvings := 55;

  SIGNCHANGE := true;
  there := x[1]; way := sign(goal - there);
  side there := side(there); height there := height;
  for here := there while (goal - here) × way > 0 do
  begin
    side here := side there; height here := height there;
    stride := abs(here)
      × (if abs(here) > least usual ∧ abs(here) < most usual then fine else coarse) + ⏨-40;
    if stride > longest then stride := longest;
    there := here + way × stride;
    if (goal - there) × way < 0 ∨ there = here then there := goal;
    side there := side(there); height there := height;
    if side here ≠ side there then
    begin
      if side here ≠ 0 then close in(here, side here, there, side there)
      else close in(there, side there, here, side here)
    end
  end;
  SIGNCHANGE := false;
finish:
end SIGNCHANGE;
