import { type ReadonlySignal, select } from '@boardgame-core/state';
import { useMemo } from 'preact/hooks';
import { sameJson } from './json';

/**
 * Reads a piece of a signal, and renders the component again only when that piece differs.
 * `key` stands for whatever `pick` closes over.
 */
export function useSelect<S, T>(source: ReadonlySignal<S>, pick: (value: S) => T, key = ''): T {
  return useMemo(() => select(source, pick, sameJson), [source, key]).value;
}
