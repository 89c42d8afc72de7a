comment SPARSEFACTOR eliminates in a sparse matrix, given as to SPARSESOLVE, and
  leaves the factors for SPARSEBACK. Its value is 0, or a row that depends on the
  others, or -1 if it needs more room. To keep fill-in low, each step takes the
  shortest column, and the shortest row whose entry there is not too small.

  noise  an entry that has cancelled to this part of its terms counts as zero
  room   the length of place and factor: 4 n, and one for each entry and fill-in

  Step k leaves its pivot in factor[k], the row in place[k] (0 if there was no
  pivot) and the column in place[n + k]. Its multipliers end at place[2 n + k], and
  the rest of its row at place[3 n + k]. Row i was divided by factor[n + i];

integer procedure SPARSEFACTOR(n, first, column, a, noise, room, place, factor);
  value n, noise, room;
  integer n, room; integer array first, column, place; array a, factor; real noise;
begin
  comment An entry is on three lists: right along its row, down its column, and the
    chain from bucket[key[row] + column], which finds it without a search.
    Columns wait in a queue for each length, and stale tickets are passed over;
  integer array row, col, right, down, chain, ticket, behind[0:room],
    bucket[1:room + n], key, left, top, width, height[1:n], queue[0:n];
  array entry, terms[1:room];
  real largest, size, multiplier, change;
  integer entries, tickets, shortest, kept, lower, pivot, i, j, k, e, p, q;

  procedure create;
  begin
    entries := e := entries + 1;
    if e > room - 4 × n then go to finish;
    row[e] := i; col[e] := j;
    right[e] := left[i]; left[i] := e; width[i] := width[i] + 1;
    down[e] := top[j]; top[j] := e; height[j] := height[j] + 1;
    chain[e] := bucket[key[i] + j]; bucket[key[i] + j] := e
  end create;

  procedure enqueue;
  begin
    tickets := tickets + 1; ticket[tickets] := j;
    behind[tickets] := queue[height[j]]; queue[height[j]] := tickets;
    if height[j] < shortest then shortest := height[j]
  end enqueue;

  SPARSEFACTOR := -1;
  entries := tickets := shortest := 0; kept := 4 × n;
  for i := 1 step 1 until n do
  begin
    k := 31 × i × i; key[i] := k - k ÷ room × room;
    largest := 0;
    for p := first[i] step 1 until first[i + 1] - 1 do
      if abs(a[p]) > largest then largest := abs(a[p]);
    factor[n + i] := if largest = 0 then 1 else largest;
    for p := first[i] step 1 until first[i + 1] - 1 do
      if a[p] ≠ 0 then
      begin j := column[p]; create; entry[e] := a[p] / largest end
  end;
  for j := n step -1 until 1 do enqueue;

  comment A width or a height of -1 marks a row or a column that is done with;
  for k := 1 step 1 until n do
  begin
  next ticket:
    for p := queue[shortest] while p = 0 do shortest := shortest + 1;
    queue[shortest] := behind[p]; j := ticket[p];
    if height[j] ≠ shortest then go to next ticket;
    height[j] := -1; place[n + k] := j;

    largest := 0; lower := kept + 1;
    down[0] := top[j]; e := 0;
    for e := down[e] while e ≠ 0 do
      if width[row[e]] > 0 then
      begin
        width[row[e]] := width[row[e]] - 1; size := abs(entry[e]);
        if size > noise × terms[e] then
        begin
          kept := kept + 1; place[kept] := row[e]; factor[kept] := entry[e];
          if size > largest then largest := size
        end
      end;
    pivot := 0; q := n;
    for p := lower step 1 until kept do
      if abs(factor[p]) ≥ 0.1 × largest then
      begin
        i := width[place[p]];
        if i < q ∨ i = q ∧ abs(factor[p]) > size then
        begin pivot := p; q := i; size := abs(factor[p]) end
      end;
    if pivot = 0 then
    begin
      place[k] := 0; place[2 × n + k] := place[3 × n + k] := kept;
      go to next column
    end;
    i := place[k] := place[pivot]; factor[k] := factor[pivot]; width[i] := -1;
    place[pivot] := place[kept]; factor[pivot] := factor[kept];
    kept := place[2 × n + k] := kept - 1;
    pivot := kept;

    for e := left[i], right[e] while e ≠ 0 do
      if height[col[e]] > 0 then
      begin
        kept := kept + 1; j := place[kept] := col[e]; height[j] := height[j] - 1;
        factor[kept] := if abs(entry[e]) > ⏨150 then ⏨150 else entry[e]
      end;
    place[3 × n + k] := kept;

    for p := lower step 1 until pivot do
    begin
      i := place[p]; multiplier := factor[p] := factor[p] / factor[k];
      for q := pivot + 1 step 1 until kept do
      begin
        j := place[q]; e := bucket[key[i] + j];
        for e := e while (if e = 0 then false else row[e] ≠ i) do e := chain[e];
        if e = 0 then create;
        change := multiplier × factor[q];
        entry[e] := entry[e] - change; terms[e] := terms[e] + abs(change)
      end
    end;
    for q := pivot + 1 step 1 until kept do begin j := place[q]; enqueue end;
  next column:
  end;

  SPARSEFACTOR := 0;
  for i := 1 step 1 until n do if width[i] ≥ 0 then SPARSEFACTOR := i;
finish:
end SPARSEFACTOR;
