import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { postern } from './support/command.js';
import { scratchFolder } from './support/scratch.js';

const scratch = scratchFolder();

/** Lines that end in "!" are the faulty ones. */
function expectFaultsAtMarks(macro) {
  const lines = macro.split('\n');
  writeFileSync(scratch.path('main.mac'), lines.map((line) => line.replace(/ !$/, '')).join('\n'));
  const { status, stderr } = postern(scratch.path(''), 'check', 'main.mac');
  const reported = [...stderr.matchAll(/^(?:main.mac:(\d+): )?.*error:/gm)].map(([, line]) => Number(line));
  expect(status).toBe(2);
  expect(
    reported.toSorted((a, b) => a - b),
    stderr,
  ).toEqual(lines.flatMap((line, at) => (line.endsWith('!') ? [at + 1] : [])));
}

test('check reports each fault of commands, files and settings once, and nothing that follows from one', () => {
  expectFaultsAtMarks(`/control/divide half 1 0 !
/gate/world/daughters/name a
/gate/world/daughters/insert boxx !
/gate/a/geometry/setXLength 1 cm
/gate/world/daughters/name b
/gate/world/daughters/insert box
/gate/b/geometry/setXLength {half} cm
/gate/b/geometry/setYLength 1,5 cm !
/gate/world/daughters/name c
/gate/world/daughters/insert box
/gate/c/setMaterial Unobtainium !
/gate/world/daughters/name ct
/gate/world/daughters/insert ImageNestedParametrisedVolume
/gate/ct/geometry/setImage missing.mhd !
/gate/ct/geometry/setRangeToMaterialFile missing.txt
/gate/physics/addPhysicsList emstandard_opt9 !
/gate/physics/Gamma/SetCutInRegion a 1 mm
/gate/physics/Gamma/SetCutInRegion nowhere 1 mm !
/gate/actor/addActor DoseActr one !
/gate/actor/one/attachTo b
/gate/actor/addActor DoseActor two
/gate/actor/two/attachTo a
/gate/actor/two/save two.mhd
/gate/actor/addActor DoseActor three
/gate/actor/three/attachTo elsewhere !
/gate/actor/three/save three.mhd
/gate/actor/addActor KillActor four
/gate/actor/four/addFilter particleFiltr !
/gate/actor/four/particleFiltr/addParticle gamma
/gate/actor/addActor KillActor five
/gate/actor/five/attachTo yonder !
/gate/run/initialize
/gate/source/addSource near
/gate/source/near/gps/particle gamma
/gate/source/near/gps/energy 1 MeV
/gate/source/addSource far
/gate/source/far/gps/particle gamma
/gate/source/far/gps/energy 1 MeV
/gate/source/far/gps/centre 0 0 5 m !
/gate/application/setTotalNumberOfPrimaries ten !
/gate/application/start`);
});

test('a missing macro ends the reading, since all that follows may need it', () => {
  expectFaultsAtMarks(`/gate/world/geometry/setXLength 1 !
/control/execute missing.mac !
/gate/phantom/setMaterial Water`);
});
