// Serves the playground and its game server from a fresh checkout.
import { getReady } from './get-ready.js';

getReady('playground');
process.chdir(process.env.INIT_CWD ?? '.');
await import('../apps/playground/serve.js');
