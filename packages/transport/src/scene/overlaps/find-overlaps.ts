// Finds the sisters that overlap and the daughters that reach out of their mothers, over all copies and runs.
import { frameOf, type SceneVolume, type Vector3 } from '@postern/kernel';
import { add, apply, IDENTITY, placed } from '@postern/kernel/internal';
import type { IndexedMesh } from '../mesh/box-tree.js';
import { Family } from './family.js';
import { Searcher, type Pose } from './searcher.js';

/** The deepest place found at which a volume meets a sister, another copy of itself, or the space around its mother. */
export interface Clash {
  readonly volume: SceneVolume;
  /** The mother, the volume itself, or an earlier sister. */
  readonly other: SceneVolume;
  /** Of both, within the mother. */
  readonly copies: readonly [number, number];
  readonly run: number;
  /** In the world, within the mother's first copy. */
  readonly pointMm: Vector3;
  readonly depthMm: number;
  /** The sister that lies wholly within the other, if one does. */
  readonly enclosed?: SceneVolume;
}

export interface Survey {
  readonly clashes: readonly Clash[];
  /** Volumes of which some copies or runs were left out. */
  readonly unchecked: readonly SceneVolume[];
}

/** What has been learnt of two volumes. */
interface Pair {
  readonly posesSeen: Set<number>;
  work: number;
  clash?: Clash;
}

// Work counts in questions to a solid. It is not timed, since what is found decides the materials.
const MOST_WORK = 2e7;
const MOST_WORK_OF_A_PAIR = MOST_WORK / 8;
const WORK_OF_A_PLACEMENT = 8;
const WORK_OF_TWO_BOXES = 0.25;

/** A clash replaces that of an earlier copy or run if it is so many times as deep. */
const DEEPER = 1.1;
const ORIGIN: Vector3 = [0, 0, 0];
/** Stands for the mother, in the place of a member of her family. */
const MOTHER = -1;

/** Of two that fill the same space, the earlier. */
function enclosedOf(searcher: Searcher, earlier: Pose, later: Pose): SceneVolume | undefined {
  if (searcher.depthMm(earlier, later, true) === 0) return earlier.volume;
  return searcher.depthMm(later, earlier, true) === 0 ? later.volume : undefined;
}

class Surveyor {
  readonly pairs = new Map<number, Pair>();
  readonly unchecked = new Set<SceneVolume>();
  private work = 0;
  private searcher: Searcher | undefined;

  constructor(
    private readonly surfaces: readonly (IndexedMesh | undefined)[],
    private readonly isMerged: (volume: SceneVolume) => boolean,
  ) {}

  /** After the first run, only what moves is looked at. */
  survey(mother: SceneVolume, sisters: readonly SceneVolume[], run: number, timeNs: number): void {
    const isDue = (volume: SceneVolume): boolean => run === 0 || placed(volume).movesInMother;
    const affords = (work: number): boolean => {
      if (this.work > MOST_WORK) for (const volume of sisters.filter(isDue)) this.unchecked.add(volume);
      this.work += work;
      return this.work - work <= MOST_WORK;
    };
    if (!affords(0)) return;
    const family = new Family(mother, sisters, timeNs);
    this.work += WORK_OF_A_PLACEMENT * family.size;
    const isBox = ['box', 'image'].includes(mother.shape.type);
    for (let member = 0; member < family.size; member++) {
      if (isDue(family.volumeOf(member)) && !(isBox && family.isWithinMothersBox(member)))
        this.compare(family, member, MOTHER, run, timeNs);
    }
    family.forEachNearPair(
      (pairs) => affords(WORK_OF_TWO_BOXES * pairs),
      (earlier, member) => {
        const [volume, other] = [family.volumeOf(member), family.volumeOf(earlier)];
        const isMeant = volume !== other && (this.isMerged(volume) || this.isMerged(other));
        if (!isMeant && (isDue(volume) || isDue(other))) this.compare(family, member, earlier, run, timeNs);
      },
    );
  }

  private compare(family: Family, member: number, rival: number, run: number, timeNs: number): void {
    const { mother } = family;
    const [volume, other] = [family.volumeOf(member), rival === MOTHER ? mother : family.volumeOf(rival)];
    const key = volume.index * this.surfaces.length + other.index;
    let pair = this.pairs.get(key);
    if (pair === undefined) this.pairs.set(key, (pair = { posesSeen: new Set(), work: 0 }));
    const pose = rival === MOTHER ? undefined : family.relativePose(member, rival);
    if (pose !== undefined && pair.posesSeen.has(pose)) return;
    if (this.work > MOST_WORK || pair.work > MOST_WORK_OF_A_PAIR) {
      if (pair.clash === undefined) this.unchecked.add(volume);
      return;
    }
    if (pose !== undefined) pair.posesSeen.add(pose);

    const searcher = (this.searcher ??= new Searcher(this.surfaces));
    const against =
      rival === MOTHER
        ? { volume: mother, frame: { rotation: IDENTITY, translationMm: ORIGIN } }
        : family.poseOf(rival);
    const [own, asked] = [family.poseOf(member), searcher.questions];
    const depthMm = searcher.depthMm(own, against, rival === MOTHER);
    if (depthMm > DEEPER * (pair.clash?.depthMm ?? 0)) {
      const { rotation, translationMm } = frameOf(mother, 0, timeNs);
      const copies = [family.copyOf(member), rival === MOTHER ? 0 : family.copyOf(rival)] as const;
      const pointMm = add(translationMm, apply(rotation, searcher.pointMm()));
      const enclosed = rival === MOTHER || other === volume ? undefined : enclosedOf(searcher, against, own);
      pair.clash = { volume, other, copies, run, pointMm, depthMm, enclosed };
    }
    this.work += searcher.questions - asked;
    pair.work += searcher.questions - asked;
  }
}

/** `surfaces` is by volume, and has those of the tessellated ones. A merged volume is meant to overlap its sisters. */
export function findOverlaps(
  volumes: readonly SceneVolume[],
  surfaces: readonly (IndexedMesh | undefined)[],
  runStartsNs: readonly number[],
  isMerged: (volume: SceneVolume) => boolean,
): Survey {
  const daughters = volumes.map((): SceneVolume[] => []);
  for (const volume of volumes) if (volume.mother) daughters[volume.mother.index].push(volume);
  const mothers = volumes.filter(({ index }) => daughters[index].length > 0);
  const restless = mothers.filter(({ index }) => daughters[index].some((volume) => placed(volume).movesInMother));
  const surveyor = new Surveyor(surfaces, isMerged);
  runStartsNs.forEach((timeNs, run) => {
    for (const mother of run === 0 ? mothers : restless) surveyor.survey(mother, daughters[mother.index], run, timeNs);
  });
  const pairs = [...surveyor.pairs].sort(([a], [b]) => a - b);
  return { clashes: pairs.flatMap(([, { clash }]) => clash ?? []), unchecked: [...surveyor.unchecked] };
}
