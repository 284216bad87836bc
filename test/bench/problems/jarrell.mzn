% jarrell.ntcc, as one would write it for Gecode. Search in the order of the notes finds nothing in seconds, so
% this one places the motives first.
int: n;
set of int: chord = {52, 55, 58, 60, 61, 63, 66, 67, 70, 73};
array[1..n] of var chord: v;
array[1..n-1] of var -21..21: d;
function array[int] of var bool: places(array[int] of int: motive) =
  [forall(k in index_set(motive))(d[i + k - 1] = motive[k]) | i in 1..n - length(motive)];
array[int] of var bool: a = places([3, 3, 2]);
array[int] of var bool: b = places([-1, -3]);
array[int] of var bool: c = places([3, 1, 3]);
array[int] of var bool: e = places([-6, 3]);
array[int] of var bool: f = places([-3, -3, -1]);
constraint forall(i in 1..n-1)(d[i] = v[i+1] - v[i] /\ d[i] != 0);
constraint sum(a) = 3 /\ sum(b) = 4 /\ sum(c) = 3 /\ sum(e) = 4 /\ sum(f) = 2;
constraint v[1] = 52 /\ v[n] = 73;
solve :: seq_search([
  bool_search(a ++ c ++ f ++ b ++ e, input_order, indomain_max),
  int_search(v, first_fail, indomain_min)
]) satisfy;
