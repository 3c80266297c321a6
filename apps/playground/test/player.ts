import type { Page } from 'playwright-core';
import { eventually } from '../../../test-support/browser';

export const button = (page: Page, name: string) =>
  page.getByRole('button', { name, exact: true }).first();

export const status = (page: Page) => eventually(() => page.getByRole('status').textContent());

/** A cell, counted from 0 as the rules count. */
export const cell = (page: Page, row: number, col: number) =>
  page.locator(`button[aria-label^="Row ${row + 1}, column ${col + 1}:"]`);

/** What each cell holds, as a screen reader is told. */
export const cells = (page: Page) =>
  page
    .locator('.cells button')
    .evaluateAll((all) => all.map((one) => one.ariaLabel!.split(': ')[1]!));

/** A tic-tac-toe board, such as `X...O....`. */
export const marks = (page: Page) =>
  eventually(async () => (await cells(page)).join('').replaceAll('empty', '.'));

export const seatAs = (page: Page, player: string, label: string) =>
  page.getByLabel(`${player} is played by`).selectOption({ label });
