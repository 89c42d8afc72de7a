begin
  comment A jacketed batch reactor for A + 3 B = C, taken through a sequence of six
    phases, one of them under PID control.

    facom202 run batch-reactor.alg --deck batch-reactor.crd

    The problem is from the VM-EQUATRAN Example Book (Omega Simulation Co., 2005,
    in Japanese). Our copy lacks its graph, so the results are checked against an
    independent computation. The book speaks of about 3.5 hours, and this sequence
    takes 4.23. We do not know why. The jacket setting while waiting is assumed.

    Units: h, kmol/m3, degrees C, kJ;

  array y[1:7];
  integer CA, CB, CC, T, Tj, integral, fed, reports;
  real factor, activation, heat, V, density, cp, U, area, lag,
    ramp, full feed, charge, set point, gain, reset time, rate time,
    u wait, u heat, u manual, u hold, u cool,
    wait time, manual time, hold time, discharge T, h, interval, latest,
    t, began, feed began, peak T, peak t;

  real procedure reaction;
    reaction := factor × exp(-activation / (8.3145 × (y[T] + 273.15)))
      × y[CA] × y[CB] ↑ 3;

  comment dT/dt. The 3.6 turns W into kJ/h;
  real procedure warming;
    warming := (heat × V × reaction - 3.6 × U × area × (y[T] - y[Tj]))
      / (V × density × cp);

  real procedure controller;
    controller :=
      -gain × (y[T] - set point + y[integral] / reset time + rate time × warming);

  real procedure feed of B;
    feed of B := if ramp × (t - feed began) < full feed then ramp × (t - feed began)
      else full feed;

  procedure print state;
  begin
    integer i;
    printreal(5, t);
    for i := CA, CB, CC, T, Tj do printreal(5, y[i]);
    crlf
  end print state;

  comment The jacket setting u, the feed FB and the condition over are called by
    name, so each follows the reactor from moment to moment;
  procedure phase(name, u, FB, over);
    string name; real u, FB; Boolean over;
  begin
    integer trend;

    procedure rates(t, y, dy);
      real t; array y, dy;
    begin
      real r;
      r := reaction;
      dy[CA] := -r; dy[CB] := FB / V - 3 × r; dy[CC] := r;
      dy[T] := warming; dy[Tj] := (u - y[Tj]) / lag;
      dy[integral] := y[T] - set point; dy[fed] := FB
    end rates;

    began := t;
    for trend := sign(warming) while ¬over do
    begin
      if t ≥ latest then go to unfinished;
      comment Stop at each turn of the temperature too, so as to catch its peak;
      RUNGEKUTTA(7, t, y, rates, h, (reports + 1) × interval,
        over ∨ sign(warming) ≠ trend);
      if y[T] > peak T then begin peak T := y[T]; peak t := t end;
      if t ≥ (reports + 1) × interval then
      begin
        reports := reports + 1;
        printstring('report'); printinteger(2, reports); print state
      end
    end;
    printstring(name); print state
  end phase;

  CA := 1; CB := 2; CC := 3; T := 4; Tj := 5; integral := 6; fed := 7;
  READREAL 3 (3, factor, activation, heat);
  READREAL 6 (6, V, density, cp, U, area, lag);
  READREAL 5 (5, y[CA], y[CB], y[CC], y[T], y[Tj]);
  READREAL 3 (3, ramp, full feed, charge);
  READREAL 4 (4, set point, gain, reset time, rate time);
  READREAL 5 (5, u wait, u heat, u manual, u hold, u cool);
  READREAL 4 (4, wait time, manual time, hold time, discharge T);
  READREAL 3 (3, h, interval, latest);
  t := peak t := y[integral] := y[fed] := 0; peak T := y[T]; reports := 0;

  printstring('Batch reactor'); crlf; crlf;
  printstring('            t            CA           CB           CC');
  printstring('           T            Tj'); crlf;
  phase('wait ends  ', u wait, 0, t ≥ wait time);
  phase('heat ends  ', u heat, 0, y[T] ≥ set point);
  feed began := t;
  phase('manual ends', u manual, feed of B, t ≥ began + manual time);
  comment The integral term takes over the manual setting;
  y[integral] := -u manual × reset time / gain;
  phase('auto ends  ', controller, feed of B, y[fed] ≥ charge);
  phase('hold ends  ', u hold, 0, t ≥ began + hold time);
  phase('cool ends  ', u cool, 0, y[T] ≤ discharge T);

  crlf; printstring('Highest temperature'); printreal(5, peak T);
  printstring('at t='); printreal(5, peak t);
  go to finish;
unfinished:
  printstring('The sequence did not finish in the time allowed');
finish:
end
