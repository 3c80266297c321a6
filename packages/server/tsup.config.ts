import { library } from '../../tsup.base';

export default library(
  { index: 'src/index.ts', 'bot-worker': 'src/bots/worker.ts' },
  { shims: true, dts: { entry: { index: 'src/index.ts' }, compilerOptions: { paths: {} } } },
);
