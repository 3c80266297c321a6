import { mapRegions } from './find-regions';
import { copyJson, setOwn } from './json';
import type { Part } from './part';
import type { Region } from './region';
import {
  fieldOf,
  keptFields,
  refilled,
  survey,
  type FieldOf,
  type PartOf,
  type StateWithParts,
  type VisibilityOptions,
} from './unseen';

/** What a view holds in place of an unseen part. Its id names a place, and says nothing of the part. */
export type PartBack<TKept = unknown> = {
  id: string;
  regionId: string;
  position: number[];
  isBack: true;
} & TKept;

type Kept<P, K> = P extends unknown ? Pick<P, K & keyof P> : never;

/** The state `S` as a player sees it, where backs keep the fields `K`. */
export type StateView<S extends StateWithParts, K extends string = never> = {
  [Key in keyof S]: Key extends 'parts'
    ? Record<string, PartOf<S> | PartBack<Kept<PartOf<S>, K>>>
    : S[Key];
};

/** Tells a back from a part. */
export function isBack<P extends Part>(part: P): part is Extract<P, { isBack: true }> {
  return (part as Partial<PartBack>).isBack === true;
}

function unusedPrefix(ids: string[]): string {
  let prefix = '~back:';
  while (ids.some((id) => id.startsWith(prefix))) prefix = `~${prefix}`;
  return prefix;
}

/**
 * A game's `view`: the state, with backs for the parts in regions that the player may not see.
 * Everything else is passed on as it is.
 */
export function hideUnseen<S extends StateWithParts, K extends FieldOf<PartOf<S>> = never>(
  state: S,
  player: string | null,
  options: VisibilityOptions<K> = {},
): StateView<S, K> {
  const kept = keptFields(options);
  const { seenIds, unseen } = survey(state, player);
  const parts: Record<string, Part> = {};
  for (const id of seenIds) setOwn(parts, id, state.parts[id]!);

  const prefix = unusedPrefix(Object.keys(state.parts));
  const regions = new Map<Region, Region>();
  for (const entry of unseen) {
    const regionId = entry.region.id;
    const ids = entry.parts.map((part, index) => {
      const id = `${prefix}${regionId}:${index}`;
      const back: PartBack = { id, regionId, position: [...part.position], isBack: true };
      for (const field of kept) {
        const value = fieldOf(part, field);
        if (value !== undefined) setOwn<unknown>(back, field, copyJson(value, field));
      }
      parts[id] = back;
      return id;
    });
    regions.set(entry.region, refilled(entry, ids));
  }
  const view = mapRegions(state, (region) => regions.get(region) ?? region);
  return { ...view, parts } as StateView<S, K>;
}
