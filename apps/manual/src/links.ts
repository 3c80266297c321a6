import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { readPage, type Page } from './page';

/** A message for each relative link that leads to no file or no heading. */
export function brokenLinks(root: string, page: Page): string[] {
  return page.links.flatMap(({ line, url }) => {
    const fault = faultOf(root, page, url);
    return fault ? [`${page.path}:${line}: ${url}: ${fault}`] : [];
  });
}

function faultOf(root: string, page: Page, url: string): string | null {
  if (/^[a-z]+:/i.test(url)) return null;
  const [file, anchor] = url.split('#').map(decodeURIComponent);
  const target = file ? posix.join(posix.dirname(page.path), file) : page.path;
  if (target.startsWith('../')) return 'it leaves the repository';
  if (!existsSync(join(root, target))) return 'there is no such file';
  if (!anchor || !target.endsWith('.md')) return null;
  return readPage(root, target).anchors.includes(anchor) ? null : 'there is no such heading';
}
