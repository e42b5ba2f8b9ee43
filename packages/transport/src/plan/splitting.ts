import type { Physics, Scene } from '@postern/kernel';
import { volumeNamed } from '@postern/kernel/internal';

const PARTICLES = ['e-', 'e+'] as const;

/** The rules of wasm/transport/stepping/splitting.ts. The last that applies wins. */
export function splittingTable(
  { bremsstrahlungSplitting: rules = [] }: Physics,
  scene: Scene,
): Float64Array | undefined {
  if (rules.length === 0) return undefined;
  for (const [index, { volume = 'world' }] of rules.entries()) {
    volumeNamed(scene.volumes, volume, `/physics/bremsstrahlungSplitting/${index}`);
  }
  return Float64Array.from(
    scene.volumes.flatMap(({ name }) =>
      PARTICLES.flatMap((own) => {
        const rule = rules.findLast(({ volume = name, particle = own }) => volume === name && particle === own);
        const { factor = 1, belowMeV = Infinity } = rule ?? {};
        return [factor > 1 ? Math.round(factor) : factor, belowMeV];
      }),
    ),
  );
}
