import { imageOptions, option, type Option } from '@postern/sdk';

function off(command: string, help: string): Option<boolean> {
  return option.flag({ default: false, macro: [command], help });
}

export const fluenceOptions = {
  ...imageOptions,
  scatter: off('enableScatter', 'Also maps the secondaries and the scattered primaries alone.'),
  squares: off('enableSquared', "Also writes the sum of each history's square."),
  uncertainty: off('enableUncertainty', 'Also writes the relative uncertainty, and the squares.'),
  hits: off('enableNumberOfHits', 'Also writes the count without the response.'),
  ignoreWeight: off('ignoreWeight', 'Counts each particle as one.'),
  normalise: off('enableNormalise', 'Changes nothing, as in GATE.'),
  byProcess: option.text({
    macro: ['separateProcessFilename'],
    help: 'The start of the names of a map for each kind of last collision: _compt.mhd, _Rayl.mhd and _phot.mhd.',
  }),
  byOrder: option.text({
    macro: ['scatterOrderFilename'],
    help: 'The name of a map for each number of collisions, with a %d for the run and another for that number.',
  }),
  response: option.text({
    macro: ['responseDetectorFilename'],
    help: 'A file of energies in MeV, each with what a particle of that energy scores.',
  }),
};
