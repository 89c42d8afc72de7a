begin integer count; Boolean array column[1:6], rising[2:12], falling[-5:5];
  procedure place(row); value row; integer row;
  begin integer c;
    for c := 1 step 1 until 6 do
    begin
      if column[c] ∨ rising[row + c] ∨ falling[row - c] then go to next;
      column[c] := rising[row + c] := falling[row - c] := true;
      if row = 6 then count := count + 1 else place(row + 1);
      column[c] := rising[row + c] := falling[row - c] := false;
    next:
    end
  end;
  place(1); outinteger(1, count); crlf; comment expect: 4;
end
