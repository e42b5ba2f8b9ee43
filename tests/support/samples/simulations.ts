import assert from 'node:assert/strict';
import { dirname } from 'node:path';
import { readTextFile } from '@postern/formats';
import { isInputError, type Simulation } from '@postern/kernel';
import { checkSimulation, loadMacro } from 'postern';
import { readJson } from '../../../packages/cli/src/json-input.js';
import { HASH_COMMENT, writing, type Sample, type TextSample } from './sample.js';

const MACRO = `/control/alias r 2.5
/gate/geometry/setMaterialDatabase {folder}/own materials.db
/gate/world/setMaterial G4_AIR
/control/execute "{folder}/a part.mac"
/gate/can/geometry/setRmax {r} cm
/gate/can/geometry/setHeight 4.5 cm
/gate/can/setMaterial Plastic
/gate/can/placement/setTranslation 1 -2 3e-1 mm
/gate/world/daughters/name pin
/gate/world/daughters/insert hexagone
/gate/pin/geometry/setRadius 2 mm
/gate/pin/geometry/setHeight 5 mm
/gate/pin/setMaterial G4_Pb
/control/multiply far {r} 4
/gate/pin/placement/setTranslation {far} 0 0 cm
/gate/pin/repeaters/insert linear
/gate/pin/linear/setRepeatNumber 2
/gate/pin/linear/setRepeatVector 0 0 6 mm
/gate/pin/repeaters/insert ring
/gate/pin/ring/setRepeatNumber 3
/gate/pin/moves/insert orbiting
/gate/pin/orbiting/setSpeed 45 deg/s
/control/loop "{folder}/a turn.mac" i 1 2 1
/gate/actor/addActor DoseActor a
/gate/actor/a/attachTo can
/gate/actor/a/save {folder}/the dose.mhd
/gate/actor/a/setResolution 1 2 30
/gate/actor/a/addFilter particleFilter
/gate/actor/a/particleFilter/addParticle e-
/gate/physics/addPhysicsList emstandard
/gate/physics/Gamma/SetCutInRegion can 1 mm
/gate/run/initialize
/gate/source/addSource s gps
/gate/source/s/gps/particle gamma
/gate/source/s/gps/pos/type Plane
/gate/source/s/gps/pos/shape Circle
/gate/source/s/gps/pos/radius 2 mm
/gate/source/s/gps/pos/rot1 1 0 1
/gate/source/s/gps/ene/type User
/gate/source/s/gps/hist/type energy
/gate/source/s/gps/hist/point 0.5 0
/gate/source/s/gps/hist/point 1 1
/gate/application/setTimeSlice 1 s
/gate/application/setTimeStop 2 s
/gate/application/setTotalNumberOfPrimaries 1000000
/gate/application/start
`;

const SIMULATION: Simulation = {
  world: { sizeMm: [100, 100, 100], material: 'G4_AIR' },
  volumes: [{ name: 'ball', shape: { type: 'sphere', rMaxMm: 20 }, material: 'G4_WATER' }],
  physics: { list: 'emstandard' },
  sources: [
    {
      type: 'gps',
      name: 'beam',
      particle: 'gamma',
      position: { type: 'point', centreMm: [0, 0, -30] },
      direction: { type: 'iso' },
      energy: { type: 'mono', energyMeV: 1.25 },
    },
  ],
  actors: [{ type: 'DoseActor', name: 'a', attachTo: 'ball', save: 'a.mhd', options: { resolution: [1, 2, 3] } }],
  acquisition: { primaries: 1_000_000 },
};

async function readMacro(path: string): Promise<Simulation> {
  const { simulation } = await loadMacro(path, { aliases: { folder: dirname(path) } }).catch((error: unknown) => {
    if (isInputError(error)) assert.ok(error.location ?? error.message.includes(path), `No place: ${error.message}`);
    throw error;
  });
  // A number that is not finite becomes null on the way.
  assert.doesNotMatch(JSON.stringify(simulation), /[:,[]null/);
  return simulation;
}

const readSimulation = (path: string): Simulation => readJson(path, readTextFile(path)).simulation;

const macro: TextSample = {
  name: 'macro',
  write: writing({
    'the main.mac': MACRO,
    'a part.mac': '/gate/world/daughters/name can\n/gate/world/daughters/insert cylinder\n',
    'a turn.mac':
      '/control/doif {i} > 1 /gate/can/placement/setRotationAngle {i} deg\n/gate/can/placement/setRotationAxis 0 0 1\n',
    'own materials.db': '[Materials]\nPlastic: d=1.1 g/cm3; n=1\n+mat: name=G4_POLYETHYLENE; f=1\n',
  }),
  read: readMacro,
  comment: HASH_COMMENT,
  decimal: '4.5 cm',
  count: 'Primaries 1000000',
  cost: 2,
};

const json: TextSample = {
  name: 'JSON',
  write: writing({ 'the simulation.json': `${JSON.stringify(SIMULATION, undefined, 1)}\n` }),
  read: readSimulation,
  decimal: '1.25',
  count: '"primaries": 1000000',
};

export const SIMULATION_SAMPLES: readonly TextSample[] = [macro, json];

/** The same files, taken through all that comes before the first particle. */
export const SET_UP_SAMPLES: readonly Sample[] = [
  { ...macro, name: 'macro, set up', read: async (path) => checkSimulation(await readMacro(path)), cost: 10 },
  { ...json, name: 'JSON, set up', read: (path) => checkSimulation(readSimulation(path)), cost: 10 },
];
