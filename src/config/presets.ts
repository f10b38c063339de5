import doxygen from '../../presets/doxygen.json' with { type: 'json' };
import google from '../../presets/google.json' with { type: 'json' };
import rbenv from '../../presets/rbenv.json' with { type: 'json' };
import recommended from '../../presets/recommended.json' with { type: 'json' };
import shdoc from '../../presets/shdoc.json' with { type: 'json' };
import shelldoc from '../../presets/shelldoc.json' with { type: 'json' };
import strict from '../../presets/strict.json' with { type: 'json' };
import tomdoc from '../../presets/tomdoc.json' with { type: 'json' };
import yetus from '../../presets/yetus.json' with { type: 'json' };
import zshelldoc from '../../presets/zshelldoc.json' with { type: 'json' };
import { didYouMean } from '../text/nearest.js';
import { UserError } from '../text/user-error.js';
import type { Settings } from './config.js';

// JSON modules are typed loosely; a test validates each preset as a config.
export const PRESETS = new Map<string, unknown>(
  Object.entries({ recommended, strict, shdoc, yetus, shelldoc, google, tomdoc, doxygen, zshelldoc, rbenv }),
) as ReadonlyMap<string, Settings>;

export function presetNamed(name: string): Settings {
  const preset = PRESETS.get(name);
  if (!preset) throw new UserError(`there is no preset "${name}".${didYouMean(name, PRESETS.keys())}`);
  return preset;
}
