% jarrell.ntcc, as one would write it for Gecode.
int: n;
set of int: chord = {52, 55, 58, 60, 61, 63, 66, 67, 70, 73};
array[1..n] of var chord: v;
array[1..n-1] of var -21..21: d;
function var int: occurrences(array[int] of int: motive) =
  sum(i in 1..n - length(motive))(forall(k in index_set(motive))(d[i + k - 1] = motive[k]));
constraint forall(i in 1..n-1)(d[i] = v[i+1] - v[i] /\ d[i] != 0);
constraint occurrences([3, 3, 2]) = 3 /\ occurrences([-1, -3]) = 4 /\ occurrences([3, 1, 3]) = 3;
constraint occurrences([-6, 3]) = 4 /\ occurrences([-3, -3, -1]) = 2;
constraint v[1] = 52 /\ v[n] = 73;
solve :: int_search(v, input_order, indomain_min) satisfy;
