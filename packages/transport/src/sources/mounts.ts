import type { Frame, Scene, Vector3 } from '@postern/kernel';
import { add, apply, multiply, perAxis, scale, transpose } from '@postern/kernel/internal';
import { AngularLaw, SourceField, SourceHeader } from './source.layout.js';

/** A record of a source that is attached to a moving volume. */
export interface Mount {
  readonly record: number;
  readonly volume: number;
  /** The volume's, as the table has it. */
  readonly frame: Frame;
}

const VECTORS = [SourceField.BlurXMm, SourceField.BlurYMm, SourceField.FocusXMm, SourceField.FocusYMm];
const MATRICES = [SourceField.ShapeMatrixMm, SourceField.DirectionMatrix];

/** Writes what a record would be, had it been laid out in another frame. */
function writeMoved(target: Float64Array, record: Float64Array, from: Frame, to: Frame): void {
  const turn = multiply(to.rotation, transpose(from.rotation));
  const vectorAt = (at: number): Vector3 => perAxis((axis) => record[at + axis]);
  const turned = (at: number): Vector3 => apply(turn, vectorAt(at));
  const moved = (at: number): Vector3 =>
    add(to.translationMm, apply(turn, add(vectorAt(at), scale(from.translationMm, -1))));
  target.set(moved(SourceField.CentreMm), SourceField.CentreMm);
  const isFocused = record[SourceField.AngularLaw] === Number(AngularLaw.Focused);
  target.set((isFocused ? moved : turned)(SourceField.Aim), SourceField.Aim);
  for (const at of VECTORS) target.set(turned(at), at);
  for (const at of MATRICES) target.set(multiply(turn, [vectorAt(at), vectorAt(at + 3), vectorAt(at + 6)]).flat(), at);
}

/** Returns a function that puts the sources of an engine's copy of the table where the scene now has their volumes. */
export function sourceFollower(
  table: Uint8Array,
  mounts: readonly Mount[],
  scene: Scene,
  copy: { readonly memory: WebAssembly.Memory; readonly address: number },
): () => void {
  const followed: Frame[] = [];
  return () => {
    for (const [index, { record, volume, frame }] of mounts.entries()) {
      const now = scene.volumes[volume].frame;
      if (followed[index] === now) continue;
      followed[index] = now;
      const offset = 8 * (SourceHeader.Length + record * SourceField.Length);
      const target = new Float64Array(copy.memory.buffer, copy.address + offset, SourceField.Length);
      writeMoved(target, new Float64Array(table.buffer, table.byteOffset + offset, SourceField.Length), frame, now);
    }
  };
}
