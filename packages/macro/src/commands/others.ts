import type { Reading } from '../reading.js';

/** Commands of the parts of GATE and Geant4 that Postern has no counterpart of. */
export function addOtherCommands({ commands }: Reading): void {
  const root = commands.directory('/', 'start');
  root.ignore(['vis/', 'gui/', 'units/list', 'geometry/test/', 'tracking/storeTrajectory', 'run/printProgress']);
  const verbose = ['run', 'run/particle', 'event', 'tracking', 'hits', 'particle', 'cuts', 'material', 'process'];
  verbose.push('process/em', 'process/eLoss', 'process/had', 'process/had/rdm', 'geometry/navigator');
  root.ignore(verbose.map((directory) => `${directory}/verbose`));
  root.ignore(['run/dumpRegion', 'run/dumpCouples', 'particle/list', 'process/list', 'process/dump']);
  root.ignore([
    'material/g4/printMaterial',
    'material/g4/printElement',
    'material/nist/',
    'process/em/printParameters',
  ]);
  // The nuclides that can be sources decay at once, however long they live.
  root.ignore('process/had/rdm/thresholdForVeryLongDecayTime');
  root.refuse(['process/', 'cuts/', 'particle/', 'material/'], "settings of Geant4's physics");
  root.refuse(
    ['run/', 'event/', 'tracking/', 'random/', 'geometry/', 'hits/', 'gps/', 'gun/'],
    "Geant4's own commands",
  );

  const gate = commands.directory('/gate/', 'start');
  gate.ignore(['verbose', 'timing', 'generator/verbose', 'output/verbose', 'output/describe', 'output/allowNoOutput']);
  const outputModules = ['root', 'ascii', 'binary', 'tree', 'analysis', 'fastanalysis', 'digi', 'summary'];
  gate.ignore(outputModules.flatMap((module) => [`output/${module}/disable`, `output/${module}/verbose`]));
  gate.refuse('output/', 'output modules');
  gate.refuse(['digitizer/', 'digitizerMgr/', 'systems/', 'distributions/'], 'scanner systems and digitizers');
  gate.refuse('stepping/', 'tracker and detector modes');
  gate.refuse(
    ['Mag', 'Elect', 'ElectMag'].map((kind) => `geometry/set${kind}TabulateField3D`),
    'electromagnetic fields',
  );
  gate.refuse('geometry/setMagTabulateField3D/', 'electromagnetic fields');
  gate.refuseUnless(['geometry/setMagField', 'geometry/setElectField'], 'electromagnetic fields', (args) => {
    const isZero = Math.hypot(...args.vector()) === 0;
    args.skipRest();
    return isZero;
  });
  commands.explain('/gate/', 'The commands of a volume exist once daughters/insert has made it.');
}
