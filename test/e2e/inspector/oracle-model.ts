/** A Factor Oracle that learns a note in each unit from `source`, and walks on it. */
export function oracleModel(source: string): string {
  return `
var sigma[]: 0..127
var S[], delta[,]: int
const motive = [60, 62, 62, 60, 64, 62, 67]

def Learn(i) = ${source} || next Learn(i + 1)
def Add(i, s) = !tell sigma[i] = s || wait known(S[i - 1]) do (!tell delta[i - 1, s] = i || Follow(i, s, S[i - 1]))
def Follow(i, s, k) =
     when k < 0 do !tell S[i] = 0
  || when k >= 0 do (
          when known(delta[k, s]) do let t = delta[k, s] do !tell S[i] = t
       || absent known(delta[k, s]) do Extend(i, s, k))
def Extend(i, s, k) = next !tell delta[k, s] = i || Follow(i, s, S[k])
def Walk(k) = prob {
  3: when known(sigma[k + 1]) do (play(sigma[k + 1]) || next Walk(k + 1)),
  1: when S[k] >= 0 do let t = S[k] do next Walk(t)
}

main = !tell S[0] = -1 || Learn(1) || next[4] Walk(0)`;
}
