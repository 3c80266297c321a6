import { findRegions, isBack, type Part, type Region } from '@boardgame-core/regions';

const ENGINE_FIELDS = new Set(['id', 'regionId', 'position', 'sides']);

/** Any view as text: each region with the parts that can be seen in it, and a line for each other field. */
export function outline(view: unknown): string {
  if (!isRecord(view)) return String(JSON.stringify(view));
  const regions = new Set<unknown>(isRecord(view.parts) ? findRegions(view) : []);
  const parts = view.parts as Record<string, Part | undefined>;
  const linesOf = (value: unknown, path: string): string[] => {
    if (regions.has(value)) return regionLines(value as Region, parts);
    if (regions.size > 0 && value === parts) return [];
    if (regions.size === 0 || findRegions([value]).length === 0) {
      return [`${path}: ${JSON.stringify(value)}`];
    }
    return Object.entries(value as object).flatMap(([key, item]) =>
      linesOf(item, `${path}.${key}`),
    );
  };
  return Object.entries(view)
    .flatMap(([key, value]) => linesOf(value, key))
    .join('\n');
}

function regionLines(
  { id, axes, childIds }: Region,
  parts: Record<string, Part | undefined>,
): string[] {
  const faces = childIds.flatMap((child) => parts[child] ?? []).filter((part) => !isBack(part));
  const unseen = childIds.length - faces.length;
  const note = unseen > 0 ? ` ${unseen} unseen` : faces.length === 0 ? ' empty' : '';
  const lines = faces.map((part) => {
    const fields = Object.entries(part).filter(([key]) => !ENGINE_FIELDS.has(key));
    const place = axes.length > 0 ? [`(${part.position.join(',')})`] : [];
    const words = fields.map(([key, value]) => `${key}=${JSON.stringify(value)}`);
    return `  ${[...place, part.id, ...words].join(' ')}`;
  });
  return [`${id}:${note}`, ...lines];
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
