import { library } from '../../tsup.base';

export default library(undefined, {
  banner: { js: '/*! Includes StableLib ChaCha, (C) 2016 Dmitry Chestnykh, MIT licence */' },
});
