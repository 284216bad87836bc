// The dining philosophers in Talea and, written directly, in Promela. Each pair has the same states and steps.

function neighboursEat(seats: number, eats: (seat: number) => string, and = 'and', or = 'or'): string {
  const pairs = Array.from({ length: seats }, (_, seat) => `(${eats(seat)} ${and} ${eats((seat + 1) % seats)})`);
  return pairs.join(` ${or} `);
}

export interface Table {
  title: string;
  seats: number[];
  talea(seats: number): string;
  promela(seats: number): string;
}

/** The usual benchmark: one philosopher moves at a time, taking the left chopstick and then the right. */
const IN_TURN: Table = {
  title: 'One philosopher moves in each unit',
  seats: [8, 10, 13, 16],
  talea: (seats) => `const n = ${seats}
cell holds[]: 0..2 = 0
cell taken[]: bool = false
def Move(i, left, right) =
     when holds[i] = 0 and not taken[left] do (holds[i] := 1 || taken[left] := true)
  || when holds[i] = 1 and not taken[right] do (holds[i] := 2 || taken[right] := true)
  || when holds[i] = 2 do (play(60 + i) || holds[i] := 0 || taken[left] := false || taken[right] := false)
main = !sum i in 0..n-1 { Move(i, i, (i + 1) mod n) }
property exclusion = always not entails(${neighboursEat(seats, (seat) => `holds[${seat}] = 2`)})`,
  promela: (seats) => `#define N ${seats}
byte holds[N]; bool taken[N];
active [N] proctype philosopher() {
end: do
  :: d_step { holds[_pid] == 0 && !taken[_pid] -> holds[_pid] = 1; taken[_pid] = true }
  :: d_step { holds[_pid] == 1 && !taken[(_pid + 1) % N] -> holds[_pid] = 2; taken[(_pid + 1) % N] = true }
  :: d_step { holds[_pid] == 2 -> holds[_pid] = 0; taken[_pid] = false; taken[(_pid + 1) % N] = false }
  od
}
ltl exclusion { [] !(${neighboursEat(seats, (seat) => `holds[${seat}] == 2`, '&&', '||')}) }`,
};

/** As ntcc has it: all move in every unit, so a state has a successor for each set of thinkers that grow hungry. */
const TOGETHER: Table = {
  title: 'All philosophers move in each unit',
  seats: [6, 9, 11],
  talea: (seats) => `const n = ${seats}
cell mood[]: 0..2 = 0
def Live(i, left, right) =
     when mood[i] = 0 do sum { skip, mood[i] := 1 }
  || when mood[i] = 1 and mood[left] != 2 and mood[right] != 2
      and (mood[left] != 1 or left > i) and (mood[right] != 1 or right > i) do mood[i] := 2
  || when mood[i] = 2 do (play(60 + i) || mood[i] := 0)
main = !par i in 0..n-1 { Live(i, (i - 1) mod n, (i + 1) mod n) }
property exclusion = always not entails(${neighboursEat(seats, (seat) => `mood[${seat}] = 2`)})`,
  promela: (seats) => `#define N ${seats}
#define LEFT ((i + N - 1) % N)
#define RIGHT ((i + 1) % N)
#define MAY_EAT (mood[LEFT] != 2 && mood[RIGHT] != 2 && (mood[LEFT] != 1 || LEFT > i) && (mood[RIGHT] != 1 || RIGHT > i))
byte mood[N];
active proctype table() {
  byte i, later[N];
  do
  :: atomic {
      do
      :: i < N ->
        if
        :: mood[i] == 0 -> later[i] = 0
        :: mood[i] == 0 -> later[i] = 1
        :: mood[i] == 1 -> later[i] = (MAY_EAT -> 2 : 1)
        :: mood[i] == 2 -> later[i] = 0
        fi;
        i++
      :: else -> break
      od;
      skip;
      d_step { for (i : 0 .. N - 1) { mood[i] = later[i]; later[i] = 0 }; i = 0 }
    }
  od
}
ltl exclusion { [] !(${neighboursEat(seats, (seat) => `mood[${seat}] == 2`, '&&', '||')}) }`,
};

export const TABLES = [IN_TURN, TOGETHER];
