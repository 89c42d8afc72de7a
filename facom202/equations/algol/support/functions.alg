comment Outside its domain a function gives no alarm, so that a search can step back;
real procedure REFUSE;
begin UNDEFINED := true; REFUSE := 1 end;

comment a / b;
real procedure OVER(a, b);
  value a, b; real a, b;
  OVER := if (if abs(b) < 1 then abs(a) < CEILING × abs(b) else abs(a / b) < CEILING)
    then a / b else REFUSE;

comment a ↑ b, which a negative a has only for a whole b;
real procedure POWER(a, b);
  value a, b; real a, b;
  POWER :=
    if b = 0 then 1
    else if a = 0 then (if b > 0 then 0 else REFUSE)
    else if ln(abs(a)) × b > LOG CEILING then REFUSE
    else if a > 0 then a ↑ b
    else if FLOOR(b) ≠ b then REFUSE
    else if FLOOR(b / 2) = b / 2 then (-a) ↑ b
    else -(-a) ↑ b;

comment The x for which x ↑ b = a, and the positive one if there are two;
real procedure ROOT(a, b);
  value a, b; real a, b;
  ROOT :=
    if a ≥ 0 then (if b = 2 then sqrt(a) else POWER(a, OVER(1, b)))
    else if FLOOR((b + 1) / 2) = (b + 1) / 2 then -POWER(-a, 1 / b)
    else REFUSE;

comment e ↑ x;
real procedure EXP(x);
  value x; real x;
  EXP := if x > LOG CEILING then REFUSE else if x < -2000 then 0 else exp(x);

comment The natural logarithm;
real procedure LN(x);
  value x; real x;
  LN := if x > 0 then ln(x) else REFUSE;

comment The common logarithm;
real procedure LOG10(x);
  value x; real x;
  LOG10 := LN(x) / 2.302585092994046;

comment The square root;
real procedure SQRT(x);
  value x; real x;
  SQRT := if x ≥ 0 then sqrt(x) else REFUSE;

comment The tangent;
real procedure TAN(x);
  value x; real x;
  TAN := OVER(sin(x), cos(x));

comment The angle of the point (x, y);
real procedure ATAN2(y, x);
  value y, x; real y, x;
  ATAN2 :=
    if abs(y) > abs(x) then sign(y) × 1.5707963267948966 - arctan(x / y)
    else if x > 0 then arctan(y / x)
    else if x = 0 then 0
    else arctan(y / x) + (if y < 0 then -1 else 1) × 3.141592653589793;

comment An angle that an arc sine or an arc tangent can be;
real procedure ACUTE(x);
  value x; real x;
  ACUTE := if abs(x) > 1.5707963267948966 then REFUSE else x;

comment The arc sine;
real procedure ASIN(x);
  value x; real x;
  ASIN := if abs(x) > 1 then REFUSE else ATAN2(x, sqrt((1 - x) × (1 + x)));

comment The arc cosine;
real procedure ACOS(x);
  value x; real x;
  ACOS := if abs(x) > 1 then REFUSE else ATAN2(sqrt((1 - x) × (1 + x)), x);

comment Near 0 the difference of exponentials would lose digits, so a series is used;
real procedure SINH(x);
  value x; real x;
  SINH :=
    if abs(x) > 0.1 then (EXP(x) - EXP(-x)) / 2
    else x × (1 + x × x / 6 × (1 + x × x / 20 × (1 + x × x / 42 × (1 + x × x / 72))));

comment The hyperbolic cosine;
real procedure COSH(x);
  value x; real x;
  COSH := (EXP(x) + EXP(-x)) / 2;

comment The hyperbolic tangent;
real procedure TANH(x);
  value x; real x;
  TANH := if abs(x) > 20 then sign(x) else SINH(x) / COSH(x);

comment ln(1 + x), with the rounding of 1 + x allowed for;
real procedure LN1P(x);
  value x; real x;
  LN1P := if 1 + x = 1 then x else LN(1 + x) × (x / (1 + x - 1));

comment The inverse of SINH;
real procedure ASINH(x);
  value x; real x;
  ASINH := sign(x) ×
    (if abs(x) > ⏨9 then ln(abs(x)) + ln(2) else LN1P(abs(x) + x × x / (1 + sqrt(1 + x × x))));

comment The inverse of COSH;
real procedure ACOSH(x);
  value x; real x;
  ACOSH := if x < 1 then REFUSE else ASINH(sqrt(x - 1) × sqrt(x + 1));

comment The inverse of TANH;
real procedure ATANH(x);
  value x; real x;
  ATANH := if abs(x) ≥ 1 then REFUSE else sign(x) × LN1P(2 × abs(x) / (1 - abs(x))) / 2;

comment The logarithmic mean, which is a where a = b, and 0 where either is 0;
real procedure LMTD(a, b);
  value a, b; real a, b;
  LMTD :=
    if a = b then a
    else if a = 0 ∨ b = 0 then 0
    else if sign(a) ≠ sign(b) then REFUSE
    else if abs(a - b) < abs(b) / 2 then (a - b) / LN1P((a - b) / b)
    else (a - b) / (ln(abs(a)) - ln(abs(b)));

comment The larger of a and b, plus the other end that would give that logarithmic mean. The
  logarithm u of the ratio of the ends is found by Newton's method;
real procedure ENDS(a, b, mean);
  value a, b, mean; real a, b, mean;
begin
  real larger, ratio, u, change; integer pass;
  larger := if abs(a) > abs(b) then a else b; ratio := OVER(mean, larger);
  if ratio < 0 ∨ ratio > ⏨50 then ENDS := REFUSE
  else if ratio < 1 / 700 then ENDS := larger
  else
  begin
    u := if ratio > 0.3 then 2 × ln(ratio) else -1 / ratio; change := 1;
    for pass := pass + 1 while abs(change) > 100 × epsilon × (1 + abs(u)) ∧ pass ≤ 12 do
    begin
      change := ln(LMTD(1, exp(u)) / ratio)
        / (if abs(u) > ⏨-3 then 1 / (1 - exp(-u)) - 1 / u else 0.5);
      u := u - change
    end;
    ENDS := larger × (1 + exp(u))
  end
end ENDS;

comment The error function, from its series of positive terms near 0;
real procedure ERF(x);
  value x; real x;
if abs(x) > 1.5 then ERF := sign(x) × (1 - ERFC(abs(x))) else
begin
  real sum, term; integer k;
  sum := term := x;
  for k := 3 step 2 until 61 do begin term := term × 2 × x × x / k; sum := sum + term end;
  ERF := 1.1283791670955126 × exp(-x × x) × sum
end ERF;

comment 1 - ERF(x), from Laplace's continued fraction where that would lose digits;
real procedure ERFC(x);
  value x; real x;
if x ≤ 1.5 then ERFC := 1 - ERF(x) else if x > 40 then ERFC := 0 else
begin
  real tail; integer k;
  tail := x;
  for k := entier(12 + 220 / (x × x)) step -1 until 1 do tail := x + k / 2 / tail;
  ERFC := 0.5641895835477563 × exp(-x × x) / tail
end ERFC;

comment entier, but for numbers beyond the integers too;
real procedure FLOOR(x);
  value x; real x;
  FLOOR :=
    if abs(x) < ⏨14 then entier(x)
    else if abs(x) > ⏨16 then x
    else entier(x / 1024) × 1024.0 + entier(x - entier(x / 1024) × 1024.0);

comment The least whole number that is not below x;
real procedure CEIL(x);
  value x; real x;
  CEIL := -FLOOR(-x);

comment The whole part of x;
real procedure INT(x);
  value x; real x;
  INT := sign(x) × FLOOR(abs(x));

comment The remainder, which has the sign of a. It is found exactly, as in long division;
real procedure MOD(a, b);
  value a, b; real a, b;
if b = 0 then MOD := REFUSE else
begin
  real rest, part;
  rest := abs(a); part := abs(b);
  for part := part while part ≤ rest / 2 do part := part × 2;
  for part := part while part ≥ abs(b) do
  begin
    if rest ≥ part then rest := rest - part;
    part := part / 2
  end;
  MOD := sign(a) × rest
end MOD;

comment The lesser;
real procedure MIN(a, b);
  value a, b; real a, b;
  MIN := if a < b then a else b;

comment The greater;
real procedure MAX(a, b);
  value a, b; real a, b;
  MAX := if a > b then a else b;
