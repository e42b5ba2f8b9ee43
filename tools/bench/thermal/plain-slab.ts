import type { Slab } from '../../../tests/support/optics.js';

/** Of unpolarised light; `ratio` is the index behind over the index ahead. */
function reflectance(cosIn: number, ratio: number): number {
  const squaredCosOut = 1 - ratio * ratio * (1 - cosIn * cosIn);
  if (squaredCosOut <= 0) return 1;
  const cosOut = Math.sqrt(squaredCosOut);
  const s = (ratio * cosIn - cosOut) / (ratio * cosIn + cosOut);
  const p = (cosIn - ratio * cosOut) / (cosIn + ratio * cosOut);
  return 0.5 * (s * s + p * p);
}

/** Where the last photon was absorbed, so that the compiler must follow all three coordinates. */
export const lastAbsorption = new Float64Array(3);

/**
 * An analogue random walk in three dimensions that knows of one slab only, with no trigonometry and no allocation.
 * Returns the share of the photons that is absorbed.
 */
export function plainSlab({ thicknessMm, index, absorptionPerMm, scatteringPerMm, g }: Slab, photons: number): number {
  const freePathMm = 1 / (absorptionPerMm + scatteringPerMm);
  const albedo = scatteringPerMm * freePathMm;
  const specular = reflectance(1, 1 / index);
  let absorbed = 0;
  for (let photon = 0; photon < photons; photon++) {
    if (specular > 0 && Math.random() < specular) continue;
    let x = 0;
    let y = 0;
    let z = 0;
    let u = 0;
    let v = 0;
    let w = 1;
    for (;;) {
      let stepMm = -Math.log(1 - Math.random()) * freePathMm;
      const endMm = z + stepMm * w;
      const meetsFace = endMm < 0 || endMm > thicknessMm;
      if (meetsFace) stepMm = ((w > 0 ? thicknessMm : 0) - z) / w;
      x += stepMm * u;
      y += stepMm * v;
      z += stepMm * w;
      if (meetsFace) {
        if (index === 1 || Math.random() >= reflectance(Math.abs(w), index)) break;
        w = -w;
        continue;
      }
      if (Math.random() >= albedo) {
        absorbed++;
        lastAbsorption[0] = x;
        lastAbsorption[1] = y;
        lastAbsorption[2] = z;
        break;
      }
      let cosTheta = 2 * Math.random() - 1;
      if (g !== 0) {
        const ratio = (1 - g * g) / (1 + g * cosTheta);
        cosTheta = (1 + g * g - ratio * ratio) / (2 * g);
      }
      let a: number;
      let b: number;
      do {
        a = 2 * Math.random() - 1;
        b = Math.random();
      } while (a * a + b * b > 1);
      const scale = Math.sqrt(Math.max(0, 1 - cosTheta * cosTheta)) / (a * a + b * b);
      const first = (a * a - b * b) * scale;
      const second = 2 * a * b * scale;
      const sign = w < 0 ? -1 : 1;
      const shared = (first * sign * u + second * v) / (sign + w);
      w = cosTheta * w - first * sign * u - second * v;
      u = cosTheta * u + first - u * shared;
      v = cosTheta * v + second * sign - v * shared;
    }
  }
  return absorbed / photons;
}
