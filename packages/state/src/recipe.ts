import { freeze, Immer, isDraft, isDraftable } from 'immer';

/** Edits a draft in place. For a primitive value, it returns the new value. */
export type Recipe<T> = (draft: T) => unknown;

// An instance of our own, so that an application's setAutoFreeze does not reach game state.
const immer = /* @__PURE__ */ new Immer({ autoFreeze: true });

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function runSync<T>(recipe: Recipe<T>, draft: T): unknown {
  const returned = recipe(draft);
  if (returned instanceof Promise) {
    // It will fail on the revoked draft, and the error below is the useful one.
    returned.catch(() => {});
    throw new TypeError('A produce recipe cannot be async: await first, then call produce');
  }
  return returned;
}

function contains(root: object, wanted: object): boolean {
  const found = new Set([root]);
  for (const node of found) {
    if (node === wanted) return true;
    for (const child of Object.values(node)) if (isObject(child)) found.add(child);
  }
  return false;
}

/**
 * Tells `s => ({ ...s })` and `list => list.map(f)` from edits that happened to change nothing,
 * such as `s => (s.selected = card)` or `s => s.list.splice(9, 1)`.
 */
function isReplacement(base: object, returned: object): boolean {
  const fits = Array.isArray(returned)
    ? Array.isArray(base) && returned.length > 0
    : isDraftable(returned);
  return fits && !contains(base, returned);
}

/** The frozen value that a recipe makes of `base`. */
export function applyRecipe<T>(base: T, recipe: Recipe<T>): T {
  if (!isObject(base)) {
    const returned = runSync(recipe, base);
    return returned === undefined ? base : freeze(returned as T, true);
  }
  if (!isDraftable(base)) {
    throw new TypeError(
      'produce edits plain objects and arrays: assign .value for a class instance',
    );
  }
  let fresh: object | undefined;
  const next = immer.produce<T, T>(base, (draft) => {
    const returned = runSync(recipe, draft);
    if (isObject(returned) && !isDraft(returned)) fresh = returned;
  });
  if (fresh && next === base && isReplacement(base, fresh)) {
    throw new TypeError(
      'The produce recipe changed nothing and returned a new object: ' +
        'change the draft, or assign .value to replace the state',
    );
  }
  // Immer leaves the result unfrozen when this runs inside another signal's recipe.
  return freeze(next, true);
}
