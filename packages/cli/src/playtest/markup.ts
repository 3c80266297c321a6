/** Markup that is already safe. Only `html` makes it. */
export class Markup {
  constructor(readonly text: string) {}
}

type Content = Markup | string | number | false | null | readonly Content[];

/** A template in which all text is escaped, as seats and moves are named by the game. */
export function html(parts: TemplateStringsArray, ...contents: Content[]): Markup {
  return new Markup(
    parts.reduce((text, part, index) => text + render(contents[index - 1]!) + part),
  );
}

function render(content: Content): string {
  if (content === false || content === null) return '';
  if (content instanceof Markup) return content.text;
  if (typeof content === 'object') return content.map(render).join('');
  return String(content).replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}
