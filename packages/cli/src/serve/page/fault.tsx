import type { VNode } from 'preact';

export function Fault({ text }: { text: string | null | undefined }): VNode | null {
  return text ? (
    <p class="fault" role="alert">
      {text}
    </p>
  ) : null;
}
