import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { RequestListener } from 'node:http';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';

// Its addresses are relative, so that it also works under a proxy's path.
const HTML = `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <meta name="viewport" content="width=device-width, initial-scale=1" />
  <title>Board games</title>
  <link rel="icon" href="data:," />
  <link rel="stylesheet" href="page.css" />
  <script type="module" src="page.js"></script>
  <body>
    <noscript>This table needs JavaScript.</noscript>
  </body>
</html>
`;

const POLICY =
  "default-src 'self'; connect-src 'self' ws: wss:; img-src 'self' data:; frame-ancestors 'none'";

/** Serves the lobby page from the folder that it was built into. The rules are no part of it. */
export function servePage(folder: string): RequestListener {
  const files = new Map([
    ['/', prepare('text/html', Buffer.from(HTML))],
    ['/page.js', prepare('text/javascript', readFileSync(join(folder, 'page.js')))],
    ['/page.css', prepare('text/css', readFileSync(join(folder, 'page.css')))],
  ]);
  return ({ url, method, headers }, response) => {
    const file = files.get(url!.split('?', 1)[0]!);
    if (!file || (method !== 'GET' && method !== 'HEAD')) {
      response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found\n');
      return;
    }
    const fresh = headers['if-none-match'] === file.etag;
    const zipped = /\bgzip\b/.test(String(headers['accept-encoding']));
    response.writeHead(fresh ? 304 : 200, {
      'content-type': `${file.type}; charset=utf-8`,
      ...(zipped && { 'content-encoding': 'gzip' }),
      vary: 'accept-encoding',
      etag: file.etag,
      'cache-control': 'no-cache',
      'content-security-policy': POLICY,
      'x-content-type-options': 'nosniff',
    });
    response.end(zipped ? file.zipped : file.body);
  };
}

function prepare(
  type: string,
  body: Buffer,
): { type: string; body: Buffer; zipped: Buffer; etag: string } {
  const etag = `W/"${createHash('sha256').update(body).digest('base64url')}"`;
  return { type, body, zipped: gzipSync(body), etag };
}
