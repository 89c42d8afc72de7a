begin
  comment An ammonia synthesis loop: a reactor, a separator that takes off the
    liquid product, and a recycle of gas with a purge.

    facom202 run ammonia-loop.alg --deck ammonia-conversion.crd
    facom202 run ammonia-loop.alg --deck ammonia-equilibrium.crd

    The problem is from the VM-EQUATRAN Example Book (Omega Simulation Co., 2005,
    in Japanese). Our copy lacks its results, so these are checked against an
    independent computation and not against published figures.

    Going round the loop until it settles would take some 500 passes. But the
    extent of N2 + 3 H2 = 2 NH3 fixes every flow, so REGL seeks that. Units: kmol/h;

  array feed, moles, condensed, dissolved, inlet, outlet, product, gas[1:4];
  real purged, target, extent;
  integer N2, H2, NH3, CH4, reactor, state, i;

  real procedure total(flow);
    real flow;
  begin
    real sum;
    sum := 0;
    for i := N2, H2, NH3, CH4 do sum := sum + flow;
    total := sum
  end total;

  comment What is fed or made must leave in the product or the purge. The product
    takes a fraction of the outlet, and a further amount dissolved in its ammonia,
    so the ammonia comes first;
  procedure balance;
    for i := NH3, N2, H2, CH4 do
    begin
      real carried;
      carried := if i = NH3 then 0 else dissolved[i] × product[NH3];
      outlet[i] := (feed[i] + moles[i] × extent - (1 - purged) × carried)
        / (purged + (1 - purged) × condensed[i]);
      product[i] := condensed[i] × outlet[i] + carried;
      gas[i] := outlet[i] - product[i];
      inlet[i] := feed[i] + (1 - purged) × gas[i]
    end balance;

  comment Reactor 1 converts a fixed part of the nitrogen. Reactor 2 reaches
    equilibrium, and its target is the constant in mole fractions;
  real procedure overshoot;
  begin
    balance;
    overshoot := if reactor = 1 then 1 - target × inlet[N2] / extent
      else 1 - target × outlet[N2] × outlet[H2] ↑ 3
        / (outlet[NH3] × total(outlet[i])) ↑ 2
  end overshoot;

  procedure stream(name, flow);
    string name; real flow;
  begin
    printstring(name);
    for i := N2, H2, NH3, CH4 do printreal(8, flow);
    printreal(8, total(flow)); crlf
  end stream;

  N2 := 1; H2 := 2; NH3 := 3; CH4 := 4;
  moles[N2] := -1; moles[H2] := -3; moles[NH3] := 2; moles[CH4] := 0;
  READARRAY 3 (3, feed, condensed, dissolved); READREAL(purged);
  READINTEGER(reactor); READREAL 2 (2, target, extent);

  printstring('Ammonia loop, kmol/h'); crlf; crlf;
  REGL(extent, overshoot, 0.05, ⏨-8, 50, state, no answer);
  if outlet[N2] < 0 ∨ outlet[H2] < 0 then go to no answer;

  printstring('extent of reaction'); printreal(8, extent); crlf; crlf;
  printstring('             N2              H2              NH3             CH4');
  printstring('             total'); crlf;
  stream('reactor in  ', inlet[i]);
  stream('reactor out ', outlet[i]);
  stream('product     ', product[i]);
  stream('gas         ', gas[i]);
  stream('purge       ', purged × gas[i]);
  stream('recycle     ', (1 - purged) × gas[i]);
  go to finish;
no answer:
  printstring('No steady state was found');
finish:
end
