// An install from a Git URL gets the root package alone. This makes it the meta package, with the
// workspace's packages bundled in from their sources.
import { entries } from './packages/boardgame-core/tsup.config';
import { csvLoader } from './packages/csv-loader/src/adapters/esbuild';
import rng from './packages/rng/tsup.config';
import { library } from './tsup.base';

export default library(entries('packages/boardgame-core/src'), {
  // `npm run typecheck` checks these sources under the same settings.
  dts: { compilerOptions: { noCheck: true } },
  // The licence notice of the code that rng bundles.
  banner: rng.banner,
  esbuildPlugins: [csvLoader()],
});
