/** Shows users' text inside a message: quoted, escaped and short. */
export function show(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  }
  if (Array.isArray(value)) return 'a list that does not fit';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** Says that a name is unknown, and suggests the nearest known one if any is near. */
export function unknownName(kind: string, name: string, known: Iterable<string>): string {
  let nearest: string | undefined;
  let least = Math.max(2, name.length / 3) + 0.1;
  for (const candidate of known) {
    if (Math.abs(candidate.length - name.length) >= least) continue;
    const edits = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (edits < least && edits < Math.max(name.length, candidate.length)) {
      nearest = candidate;
      least = edits;
    }
  }
  const hint = nearest === undefined ? '' : ` Did you mean ${show(nearest)}?`;
  return `Unknown ${kind} ${show(name)}.${hint}`;
}

/** Counts insertions, deletions, substitutions and swaps of neighbours. */
function editDistance(from: string, to: string): number {
  let older: number[] = [];
  let above = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let i = 0; i < from.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < to.length; j++) {
      const swapped = i > 0 && j > 0 && from[i] === to[j - 1] && from[i - 1] === to[j];
      row.push(
        Math.min(
          row[j]! + 1,
          above[j + 1]! + 1,
          above[j]! + (from[i] === to[j] ? 0 : 1),
          swapped ? older[j - 1]! + 1 : Infinity,
        ),
      );
    }
    older = above;
    above = row;
  }
  return above[to.length]!;
}
