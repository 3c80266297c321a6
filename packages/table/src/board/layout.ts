import type { Seat } from '@boardgame-core/game-host';
import { findRegions, type Part, type Region, type RegionAxis } from '@boardgame-core/regions';
import { computed, type ReadonlySignal } from '@boardgame-core/state';
import { isRecord } from '../json';

const MAX_CELLS = 2500;
/** A face-up pile of more than this is drawn as a stack that can be spread. */
const SPREAD = { pile: 8, hand: 24 };
const ACROSS = /^(x|col|cols|column|file|q)$/i;

export type AnyPart = Part<Record<string, unknown>>;

/** One direction of a drawn grid. `index` is its place in a position, or -1 if it has none. */
export interface Span {
  name: string;
  index: number;
  min: number;
  size: number;
}

/** How to draw a region. It leaves out what the parts draw themselves, so it seldom changes. */
export type RegionLayout =
  | { kind: 'grid'; ids: string[]; count: number; rows: Span; columns: Span }
  | { kind: 'row' | 'stack'; ids: string[]; count: number; hidden: boolean };

/** The parts and regions of a view. Parts that no region holds are under the id `''`. */
export interface Scene {
  parts: Record<string, AnyPart>;
  regions: Map<string, Region>;
}

const scenes = new WeakMap<Seat, ReadonlySignal<Scene>>();

export function sceneOf(seat: Seat): ReadonlySignal<Scene> {
  let scene = scenes.get(seat);
  if (!scene) scenes.set(seat, (scene = computed(() => readScene(seat.view.value))));
  return scene;
}

function readScene(view: unknown): Scene {
  if (!isRecord(view) || !isRecord(view.parts)) return { parts: {}, regions: new Map() };
  const scene: Scene = {
    parts: view.parts as Scene['parts'],
    regions: new Map(findRegions(view).map((region) => [region.id, region])),
  };
  const loose = Object.keys(scene.parts).filter((id) => partOf(scene, id)?.regionId === '');
  if (loose.length > 0 && scene.regions.size > 0) {
    scene.regions.set('', { id: '', axes: [], childIds: loose, partMap: {} });
  }
  return scene;
}

export function partOf({ parts }: Scene, id: string): AnyPart | null {
  const part = Object.hasOwn(parts, id) ? parts[id] : null;
  return isRecord(part) && Array.isArray(part.position) ? part : null;
}

/** An open end reaches one cell past the outermost part, so that there is somewhere to play. */
function spanOf({ name, min, max }: RegionAxis, index: number, parts: AnyPart[]): Span {
  const used = parts.map((part) => part.position[index] ?? 0);
  const start = used[0] ?? min ?? max ?? 0;
  const low = min ?? used.reduce((a, b) => Math.min(a, b), start) - 1;
  const high = max ?? used.reduce((a, b) => Math.max(a, b), start) + 1;
  return { name, index, min: low, size: high - low + 1 };
}

function gridOf({ axes, visibleTo }: Region, parts: AnyPart[]): [Span, Span] | null {
  const [first, second] = axes.map((axis, index) => spanOf(axis, index, parts));
  if (!first || axes.length > 2 || first.size * (second?.size ?? 1) > MAX_CELLS) return null;
  if (second) return ACROSS.test(first.name) ? [second, first] : [first, second];
  const { min, max, align } = axes[0]!;
  const isTrack = min !== undefined && max !== undefined && !align && !visibleTo;
  return isTrack ? [{ name: '', index: -1, min: 0, size: 1 }, first] : null;
}

function byPosition(a: AnyPart, b: AnyPart): number {
  const at = a.position.findIndex((value, index) => value !== b.position[index]);
  return at < 0 ? 0 : a.position[at]! - (b.position[at] ?? 0);
}

export function layoutOf(scene: Scene, id: string): RegionLayout | null {
  const region = scene.regions.get(id);
  if (!region) return null;
  const parts = region.childIds.flatMap((child) => partOf(scene, child) ?? []);
  const count = parts.length;
  const grid = gridOf(region, parts);
  if (grid) {
    // In order of id, so that a part that moves leaves the list as it was.
    const ids = Object.values(region.partMap).sort();
    return { kind: 'grid', ids, count, rows: grid[0], columns: grid[1] };
  }
  if (region.axes.length > 0) parts.sort(byPosition);
  const hidden = count > 0 && parts.every((part) => part.isBack === true);
  const limit = region.axes.length === 0 && !region.visibleTo ? SPREAD.pile : SPREAD.hand;
  const stacked = count > limit || (hidden && region.visibleTo === 'nobody');
  return { kind: stacked ? 'stack' : 'row', ids: parts.map((part) => part.id), count, hidden };
}

/** What a view holds besides its parts and regions; `undefined` if nothing. */
export function restOf(value: unknown, regions: Set<unknown>, top = true): unknown {
  if (regions.has(value)) return undefined;
  if (typeof value !== 'object' || value === null) return value;
  const entries = Object.entries(value);
  const kept = entries
    .filter(([key]) => !top || key !== 'parts')
    .map(([key, item]) => [key, restOf(item, regions, false)] as const)
    .filter(([, item]) => item !== undefined);
  if (kept.length === 0 && entries.length > 0) return undefined;
  const whole = Array.isArray(value) && kept.length === entries.length;
  return whole ? kept.map(([, item]) => item) : Object.fromEntries(kept);
}
