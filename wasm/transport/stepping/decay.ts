import { Process } from '../../../packages/kernel/src/steps/record.layout';
import { SourceField } from '../../../packages/transport/src/sources/source.layout';
import { productAt, Products } from '../products';
import { leaveLevel } from '../source/decay';
import { bodyOf, partAt } from '../source/table';
import { Track } from '../track';
import { Balance } from './balance';
import { pushProduct } from './stack';
import { Course } from './step';

/** The track is a source's nuclide at rest. What it gives off are its children, and count as emitted. */
export function decayTrack(source: usize): void {
  if (Course.isKilled) return;
  const body = bodyOf(source);
  for (let level = partAt(body, source, SourceField.DecayAt); level != 0;) {
    level = leaveLevel(body, level);
    for (let index = 0; index < Products.count; index++) {
      Balance.emitted += Track.weight * productAt(index).energyMeV;
      pushProduct(productAt(index), Process.RadioactiveDecay);
    }
    Products.count = 0;
  }
  Track.timeNs = 0;
  Course.lastProcess = Process.RadioactiveDecay;
}
