import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import GithubSlugger from 'github-slugger';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { toString } from 'mdast-util-to-string';
import { visit } from 'unist-util-visit';

export interface Fence {
  /** The line of the opening fence, counted from 1. */
  line: number;
  language: string;
  /** The words after the language. */
  words: string[];
  text: string;
}

export interface Page {
  /** From the root of the repository, with `/` between folders. */
  path: string;
  fences: Fence[];
  links: { line: number; url: string }[];
  /** As GitHub makes them of the headings. */
  anchors: string[];
}

/** The paths of the manual's pages in a repository. */
export function findPages(root: string): string[] {
  const within = (folder: string): string[] =>
    existsSync(join(root, folder))
      ? readdirSync(join(root, folder)).map((name) => `${folder}/${name}`)
      : [];
  return [
    'README.md',
    'CONTRIBUTING.md',
    ...within('docs').filter((path) => path.endsWith('.md')),
    ...[...within('packages'), ...within('apps')].map((folder) => `${folder}/README.md`),
  ].filter((path) => existsSync(join(root, path)));
}

export function readPage(root: string, path: string): Page {
  const page: Page = { path, fences: [], links: [], anchors: [] };
  const slugger = new GithubSlugger();
  visit(fromMarkdown(readFileSync(join(root, path))), (node) => {
    const line = node.position!.start.line;
    if (node.type === 'code') {
      const words = node.meta?.split(/\s+/) ?? [];
      page.fences.push({ line, language: node.lang ?? '', words, text: node.value });
    } else if (node.type === 'heading') {
      page.anchors.push(slugger.slug(toString(node)));
    } else if (node.type === 'link' || node.type === 'image' || node.type === 'definition') {
      page.links.push({ line, url: node.url });
    }
  });
  return page;
}
